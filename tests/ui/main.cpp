#include "core/base/files.h"
#include "ui/style/theme.h"

#include <QApplication>
#include <QDir>
#include <QSettings>
#include <QTemporaryDir>

#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    const QTemporaryDir origin;
    qputenv("XDG_RUNTIME_DIR", origin.path().toUtf8());
    qputenv("XDG_CONFIG_HOME", origin.path().toUtf8());
    qputenv("XDG_DATA_HOME", origin.path().toUtf8());
    // The screen is a small projector.
    epi::writeFile(origin.filePath("screens.json").toStdString(), R"({"screens": [{"width": 1024, "height": 768}]})");
    // The path is relative, because the colon of a drive letter would end the option.
    const QString started = QDir::currentPath();
    QDir::setCurrent(origin.path());
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=screens.json");
    qputenv("QT_LOGGING_RULES", "default.warning=false"); // the offscreen platform lists all that it cannot do
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, origin.path());
    const QApplication application(argc, argv);
    QDir::setCurrent(started);
    QApplication::setOrganizationName("epiphase-tests");
    epi::setDisplaySettings({});
    return RUN_ALL_TESTS();
}
