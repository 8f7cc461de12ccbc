#pragma once

#include <QObject>
#include <QRect>

class QAction;

namespace epi {

class NoticeBar;

/// The actions that change the DisplaySettings: presenting, the text size and the theme. The last two are remembered.
class Presenter : public QObject {
    Q_OBJECT

public:
    Presenter(NoticeBar& notices, QWidget* window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setPresenting(bool presenting);
    void stepZoom(int steps);
    /// The zoom that is wanted, as far as the screen has room for it.
    [[nodiscard]] double zoomFor(int percent) const;
    void apply();

    NoticeBar& notices_;
    QWidget* window_;
    QAction* end_ = nullptr;
    QAction* dark_ = nullptr;
    /// The text zoom in per cent, normally and when presenting. When presenting, 100 is the size that suits the screen.
    int percent_ = 100;
    int presentingPercent_ = 100;
    Qt::WindowStates stateBefore_;
    QRect geometryBefore_;
};

} // namespace epi
