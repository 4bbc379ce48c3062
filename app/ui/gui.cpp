#include "ui/gui.h"

#include <GLFW/glfw3.h>
#include <glad/gl.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include "ui/imgui_input.h"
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
  if (scale_ == scale && !fonts_.is_stale()) return;
  scale_ = scale;
  const float pixels_per_unit =
      static_cast<float>(window_.pixels().x) / static_cast<float>(window_.size().x);
  apply_theme(scale_ / pixels_per_unit);
  fonts_.load(theme::text_size * scale_ / pixels_per_unit, pixels_per_unit);
#ifdef IMGUI_HAS_TEXTURES  // From 1.92 the back end keeps the fonts' texture up to date itself.
  ImGui::GetStyle().FontSizeBase = ImGui::GetIO().Fonts->Fonts[0]->LegacySize;
#else
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  ImGui_ImplOpenGL3_CreateFontsTexture();
#endif
}

void Gui::feed(const Event& event) {
  using enum Event::Kind;
  ImGuiIO& io = ImGui::GetIO();
  // Tab changes the navigation, and must not also put the caret in a field.
  const bool is_navigation = event.code == GLFW_KEY_TAB && event.down && !io.WantTextInput;
  if (event.kind == key && !is_navigation) ui::feed_key(event);
  if (event.kind == character) io.AddInputCharacter(event.code);
  if (event.kind == button) buttons_[event.code] = event.down;
  if (event.kind == pointer) pointer_ = event.amount;
  // The back end has read the mouse as it is now, not as it was at the event.
  ui::feed_mouse(pointer_, buttons_.to_ulong(), event.kind == wheel ? event.amount.y : 0);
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
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

bool Gui::wants_mouse() const {
  return ImGui::GetIO().WantCaptureMouse;
}

bool Gui::wants_keyboard() const {
  return ImGui::GetIO().WantCaptureKeyboard || closed_menu_;
}

}  // namespace bspwalk
