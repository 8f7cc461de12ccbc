#pragma once

#include "ui/export/picture.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace epi {

/// Chooses what a picture holds and how large it is, with a preview. Deletes itself when closed.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(SheetMaker makeSheet, PictureOptions options, QString suggestedPath, QWidget* parent);

signals:
    void saved(const QString& path, const epi::PictureOptions& options);
    void copyRequested(const epi::PictureOptions& options);

private:
    /// Nothing, and a message, if the size is unusable.
    std::optional<PictureOptions> chosen();
    void applyPreset();
    void showPreview();
    void save();

    SheetMaker makeSheet_;
    QString path_;
    QComboBox* plots_;
    QComboBox* preset_;
    QLineEdit* width_;
    QLineEdit* height_;
    QCheckBox* forPrint_;
    QCheckBox* caption_;
    QLabel* preview_;
    QLabel* mistake_;
};

} // namespace epi
