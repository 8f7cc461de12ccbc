#pragma once

#include "ui/export/picture.h"

#include <QObject>

namespace epi {

class Document;
class NoticeBar;
class Page;

/// Saves and copies pictures of the view, with the options and the folder that were last used.
class Exporter : public QObject {
    Q_OBJECT

public:
    /// `page` gives the view that is shown.
    Exporter(Document& document, std::function<Page&()> page, NoticeBar& notices, QWidget* window);

    /// Under a new name, with no question asked.
    void saveAtOnce();
    void copy();
    void openDialog();

private:
    [[nodiscard]] QString freePath() const;

    Document& document_;
    std::function<Page&()> page_;
    NoticeBar& notices_;
    QWidget* window_;
    PictureOptions options_;
};

} // namespace epi
