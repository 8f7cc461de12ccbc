#include "ui/window/file_chooser.h"

#include <QFileDialog>

namespace epi {

QString chooseFileToSave(QWidget* parent, const QString& suggestion, const QString& filter, const QString& suffix) {
    QFileDialog dialog(parent, {}, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace epi
