#pragma once

#include <QAbstractButton>

class QVBoxLayout;

namespace epi {

/// A heading that opens and closes what is under it.
class CollapsibleSection : public QWidget {
    Q_OBJECT

public:
    explicit CollapsibleSection(const std::function<QString()>& title, QWidget* parent = nullptr);

    [[nodiscard]] QVBoxLayout& content() const { return *content_; }
    [[nodiscard]] QAbstractButton& heading() const { return *heading_; }

private:
    QAbstractButton* heading_;
    QVBoxLayout* content_;
};

} // namespace epi
