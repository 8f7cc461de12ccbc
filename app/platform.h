#pragma once

#include <string>
#include <vector>

/// What starting the program needs of the operating system. platform_unix.cpp or platform_windows.cpp provides it.
namespace epi::platform {

/// The words after the program's name, in UTF-8.
std::vector<std::string> commandLine(int argc, char** argv);

/// Call it before Qt's application object is made.
void prepareSettings();

/// Whether a window could be opened.
bool hasDisplay();

/// Lets Qt draw pictures and find fonts without opening a window. Call it before Qt's application object is made.
void prepareForPictures();

/// Makes std::cout and std::cerr take UTF-8, wherever they lead. False if nobody would see what std::cerr prints.
bool openStandardStreams();

/// Call it as the window opens. On Windows it gives the prompt back to the console that started the program.
void releaseConsole();

} // namespace epi::platform
