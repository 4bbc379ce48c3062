#include "ui/imgui_input.h"

#include <GLFW/glfw3.h>
#include <imgui.h>

#include <map>

namespace bspwalk::ui {

#if IMGUI_VERSION_NUM < 18700

// The back end has told Dear ImGui which of GLFW's codes edit text.
void feed_key(const Event& event) {
  ImGuiIO& io = ImGui::GetIO();
  if (event.code != GLFW_KEY_UNKNOWN) io.KeysDown[event.code] = event.down;
  io.KeyCtrl = (event.modifiers & GLFW_MOD_CONTROL) != 0;
  io.KeyShift = (event.modifiers & GLFW_MOD_SHIFT) != 0;
  io.KeyAlt = (event.modifiers & GLFW_MOD_ALT) != 0;
}

void feed_mouse(Point2 pointer, unsigned buttons, double wheel) {
  ImGuiIO& io = ImGui::GetIO();
  io.MousePos = {static_cast<float>(pointer.x), static_cast<float>(pointer.y)};
  for (int i = 0; i < ImGuiMouseButton_COUNT; ++i) io.MouseDown[i] = (buttons >> i & 1) != 0;
  io.MouseWheel += static_cast<float>(wheel);
}

bool is_pressed(int key) {
  return ImGui::IsKeyPressed(key, /*repeat=*/false);
}

void capture_mouse() {
  ImGui::CaptureMouseFromApp();
}

#else

namespace {

/// The letters, and the keys that edit text.
ImGuiKey to_imgui_key(int key) {
  if (key >= GLFW_KEY_A && key <= GLFW_KEY_Z) {
    return static_cast<ImGuiKey>(ImGuiKey_A + (key - GLFW_KEY_A));
  }
  static const std::map<int, ImGuiKey> others{{GLFW_KEY_TAB, ImGuiKey_Tab},
                                              {GLFW_KEY_LEFT, ImGuiKey_LeftArrow},
                                              {GLFW_KEY_RIGHT, ImGuiKey_RightArrow},
                                              {GLFW_KEY_UP, ImGuiKey_UpArrow},
                                              {GLFW_KEY_DOWN, ImGuiKey_DownArrow},
                                              {GLFW_KEY_PAGE_UP, ImGuiKey_PageUp},
                                              {GLFW_KEY_PAGE_DOWN, ImGuiKey_PageDown},
                                              {GLFW_KEY_HOME, ImGuiKey_Home},
                                              {GLFW_KEY_END, ImGuiKey_End},
                                              {GLFW_KEY_INSERT, ImGuiKey_Insert},
                                              {GLFW_KEY_DELETE, ImGuiKey_Delete},
                                              {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace},
                                              {GLFW_KEY_SPACE, ImGuiKey_Space},
                                              {GLFW_KEY_ENTER, ImGuiKey_Enter},
                                              {GLFW_KEY_ESCAPE, ImGuiKey_Escape},
                                              {GLFW_KEY_KP_ENTER, ImGuiKey_KeypadEnter}};
  return others.contains(key) ? others.at(key) : ImGuiKey_None;
}

}  // namespace

void feed_key(const Event& event) {
  ImGuiIO& io = ImGui::GetIO();
  io.AddKeyEvent(ImGuiMod_Ctrl, (event.modifiers & GLFW_MOD_CONTROL) != 0);
  io.AddKeyEvent(ImGuiMod_Shift, (event.modifiers & GLFW_MOD_SHIFT) != 0);
  io.AddKeyEvent(ImGuiMod_Alt, (event.modifiers & GLFW_MOD_ALT) != 0);
  io.AddKeyEvent(to_imgui_key(event.code), event.down);
}

void feed_mouse(Point2 pointer, unsigned buttons, double wheel) {
  ImGuiIO& io = ImGui::GetIO();
  io.ConfigInputTrickleEventQueue = false;  // A frame has one event, and must not put it off.
  io.AddMousePosEvent(static_cast<float>(pointer.x), static_cast<float>(pointer.y));
  for (int i = 0; i < ImGuiMouseButton_COUNT; ++i)
    io.AddMouseButtonEvent(i, (buttons >> i & 1) != 0);
  io.AddMouseWheelEvent(0, static_cast<float>(wheel));
}

bool is_pressed(int key) {
  return ImGui::IsKeyPressed(to_imgui_key(key), /*repeat=*/false);
}

void capture_mouse() {
  ImGui::SetNextFrameWantCaptureMouse(true);
}

#endif

}  // namespace bspwalk::ui
