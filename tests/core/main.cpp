#include "core/base/translation.h"
#include "engine/base/language.h"

#include <QCoreApplication>

#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    const QCoreApplication application(argc, argv);
    epi::setLanguage(epi::Language::English);
    return RUN_ALL_TESTS();
}
