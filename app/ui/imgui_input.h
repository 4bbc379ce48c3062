// Input to Dear ImGui, whose way of taking it changed in version 1.87.

#pragma once

#include "ui/event.h"

namespace bspwalk::ui {

/// Gives the coming frame a key's press or release.
void feed_key(const Event& event);
/// Gives it the mouse. `buttons` has a bit for each that is down.
void feed_mouse(Point2 pointer, unsigned buttons, double wheel);

/// Whether this frame's event is a press of the key with this meaning, which is GLFW's code.
bool is_pressed(int key);
/// Keeps the next event of the mouse from the picture, wherever the pointer is.
void capture_mouse();

}  // namespace bspwalk::ui
