#pragma once

#include "ui/export/picture.h"

#include <QObject>

namespace epi {

class Document;
class NoticeBar;

/// Saves and copies pictures of the view, with the options and the folder that were last used.
class Exporter : public QObject {
    Q_OBJECT

public:
    using ViewSheet = std::function<Sheet(const ResultPtr&, bool forPrint)>;
    Exporter(Document& document, ViewSheet viewSheet, NoticeBar& notices, QWidget* window);

    /// Under a new name, with no question asked.
    void saveAtOnce();
    void copy();
    void openDialog();

private:
    [[nodiscard]] QString freePath() const;

    Document& document_;
    ViewSheet viewSheet_;
    NoticeBar& notices_;
    QWidget* window_;
    PictureOptions options_;
};

} // namespace epi
