#include "ui/gui.h"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <glad/gl.h>
#include <imgui.h>

#include <algorithm>

#include "ui/theme.h"

namespace bspwalk {

Gui::Gui(Window& window) : window_(window) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // Blinking would keep the window awake.
  ImGui_ImplGlfw_InitForOpenGL(window.handle(), /*install_callbacks=*/false);
  ImGui_ImplOpenGL3_Init("#version 330 core");
  ImGui_ImplOpenGL3_NewFrame();
  glfwGetCursorPos(window.handle(), &pointer_.x, &pointer_.y);
}

Gui::~Gui() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplGlfw_Shutdown();
  ImGui::DestroyContext();
}

void Gui::follow_scale(float scale) {
  if (scale_ == scale) return;
  scale_ = scale;
  const float pixels_per_unit =
      static_cast<float>(window_.pixels().x) / static_cast<float>(window_.size().x);
  apply_theme(scale_ / pixels_per_unit, pixels_per_unit);
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  ImGui_ImplOpenGL3_CreateFontsTexture();
}

void Gui::feed(const Event& event) {
  ImGuiIO& io = ImGui::GetIO();
  switch (event.kind) {
    case Event::Kind::key:
      // Tab changes the navigation, and must not also put the caret in a field.
      if (event.code == GLFW_KEY_TAB && event.down && !io.WantTextInput) break;
      ImGui_ImplGlfw_KeyCallback(window_.handle(), event.code, 0,
                                 event.down ? GLFW_PRESS : GLFW_RELEASE, event.modifiers);
      break;
    case Event::Kind::character:
      io.AddInputCharacter(event.code);
      break;
    case Event::Kind::button:
      if (event.code < std::ssize(buttons_)) buttons_[event.code] = event.down;
      break;
    case Event::Kind::pointer:
      pointer_ = event.amount;
      break;
    case Event::Kind::wheel:
      io.MouseWheel += static_cast<float>(event.amount.y);
      break;
    default:
      break;
  }
  // The back end has read the mouse as it is now, not as it was at the event.
  io.MousePos = {static_cast<float>(pointer_.x), static_cast<float>(pointer_.y)};
  std::ranges::copy(buttons_, io.MouseDown);
}

void Gui::begin_frame(const Event& event, float zoom) {
  follow_scale(zoom * window_.content_scale());
  ImGui_ImplGlfw_NewFrame();
  feed(event);
  ImGui::NewFrame();
  // Dear ImGui lets Esc close a menu only if its own keyboard navigation is on.
  closed_menu_ = event.kind == Event::Kind::key && event.code == GLFW_KEY_ESCAPE && event.down &&
                 !ImGui::GetIO().WantCaptureKeyboard &&
                 ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  if (closed_menu_) ImGui::SetWindowFocus(nullptr);
}

void Gui::end_frame() {
  ImGui::Render();
}

void Gui::draw() {
  // The back end goes back to the current program, which may have been deleted with its model.
  glUseProgram(0);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

bool Gui::wants_mouse() const {
  return ImGui::GetIO().WantCaptureMouse;
}

bool Gui::wants_keyboard() const {
  return ImGui::GetIO().WantCaptureKeyboard || closed_menu_;
}

}  // namespace bspwalk
