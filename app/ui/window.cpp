#include "ui/window.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <glad/gl.h>

#include <algorithm>
#include <cstdlib>
#include <thread>

#include "gl/device.h"
#include "ui/key_layout.h"

#if BSPWALK_LEAK_CHECKED
#include <sanitizer/lsan_interface.h>
#endif

namespace bspwalk {
namespace {

const char* last_error() {
  const char* description = nullptr;
  glfwGetError(&description);
  return description ? description : "no reason given";
}

/// There a swap that waits for the screen waits for as long as the window is hidden. Nothing tears
/// without it, so the window paces itself.
bool is_wayland() {
#ifdef GLFW_PLATFORM_WAYLAND
  return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
#else  // Before 3.4, a library serves one platform.
  return std::string_view(glfwGetVersionString()).find("Wayland") != std::string_view::npos;
#endif
}

/// In frames a second, on the quickest screen.
int refresh_rate() {
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  int rate = 60;
  for (int i = 0; i < count; ++i) {
    if (const GLFWvidmode* mode = glfwGetVideoMode(monitors[i]))
      rate = std::max(rate, mode->refreshRate);
  }
  return rate;
}

/// X11 gives the modifiers as they were before the key changed them.
int modifiers_after(int place, bool down, int modifiers) {
  int own = 0;
  if (place == GLFW_KEY_LEFT_SHIFT || place == GLFW_KEY_RIGHT_SHIFT) own = GLFW_MOD_SHIFT;
  if (place == GLFW_KEY_LEFT_CONTROL || place == GLFW_KEY_RIGHT_CONTROL) own = GLFW_MOD_CONTROL;
  if (place == GLFW_KEY_LEFT_ALT) own = GLFW_MOD_ALT;
  return down ? modifiers | own : modifiers & ~own;
}

GLFWwindow* create_window(glm::ivec2 size, Window::Style style) {
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, style == Window::Style::scaled);
  glfwWindowHint(GLFW_VISIBLE, style != Window::Style::hidden);
  glfwWindowHintString(GLFW_X11_CLASS_NAME, "bspwalk");
  glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "bspwalk");
#ifdef GLFW_WAYLAND_APP_ID
  glfwWindowHintString(GLFW_WAYLAND_APP_ID, "bspwalk");
#endif
  GLFWwindow* handle = glfwCreateWindow(size.x, size.y, "bspwalk", nullptr, nullptr);
  if (!handle) {
    throw Error(
        fmt::format("cannot open a window with OpenGL 3.3 ({}). Update the graphics driver, "
                    "or set LIBGL_ALWAYS_SOFTWARE=1 to draw without it.",
                    last_error()));
  }
  return handle;
}

}  // namespace

Window::Library::Library() {
#ifdef GLFW_PLATFORM  // From 3.4. Looking for Wayland in vain prints an error.
  if (!std::getenv("WAYLAND_DISPLAY") && !std::getenv("WAYLAND_SOCKET")) {
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
  }
#endif
  if (glfwInit()) return;
  throw NoDisplay(
      fmt::format("cannot open a window ({}). With no display, "
                  "`bspwalk render --output FILE.png` writes a picture instead.",
                  last_error()));
}

Window::Library::~Library() {
#if BSPWALK_LEAK_CHECKED
  // Once GLFW has unloaded the driver, all that the driver's globals held would count as leaked.
  __lsan_do_leak_check();
#endif
  glfwTerminate();
}

Window::Window(glm::ivec2 size, Style style)
    : handle_(create_window(size, style), glfwDestroyWindow) {
  glfwMakeContextCurrent(handle());
  gl::adopt_context(glfwGetProcAddress);
  glfwSwapInterval(is_wayland() ? 0 : 1);
  listen();
}

void Window::queue(GLFWwindow* handle, Event event) {
  auto& events = static_cast<Window*>(glfwGetWindowUserPointer(handle))->events_;
  const bool only_moved_on =
      event.kind == Event::Kind::pointer && !events.empty() && events.back().kind == event.kind;
  if (only_moved_on) events.pop_back();
  events.push_back(std::move(event));
}

void Window::listen() {
  using enum Event::Kind;
  glfwSetWindowUserPointer(handle(), this);
  glfwSetKeyCallback(handle(), [](GLFWwindow* to, int place, int, int action, int modifiers) {
    if (action == GLFW_REPEAT || place == GLFW_KEY_UNKNOWN) return;
    const bool down = action == GLFW_PRESS;
    int& meaning = static_cast<Window*>(glfwGetWindowUserPointer(to))->meanings_[place];
    if (down) meaning = KeyLayout::current().meaning_of(place, (modifiers & GLFW_MOD_CONTROL) != 0);
    queue(to, {key, meaning, down, modifiers_after(place, down, modifiers)});
  });
  glfwSetCharCallback(handle(), [](GLFWwindow* to, unsigned code) {
    queue(to, {character, static_cast<int>(code)});
  });
  glfwSetMouseButtonCallback(handle(), [](GLFWwindow* to, int code, int action, int modifiers) {
    queue(to, {button, code, action == GLFW_PRESS, modifiers});
  });
  glfwSetCursorPosCallback(handle(), [](GLFWwindow* to, double x, double y) {
    queue(to, {.kind = pointer, .amount = {x, y}});
  });
  glfwSetScrollCallback(handle(), [](GLFWwindow* to, double x, double y) {
    queue(to, {.kind = wheel, .amount = {x, y}});
  });
  glfwSetDropCallback(handle(), [](GLFWwindow* to, int count, const char** paths) {
    if (count > 0) queue(to, {.kind = drop, .paths = {paths, paths + count}});
  });
  // These only have to end a wait, so that the window is drawn again.
  glfwSetWindowRefreshCallback(handle(), [](GLFWwindow* to) { queue(to, {}); });
  glfwSetFramebufferSizeCallback(handle(), [](GLFWwindow* to, int, int) { queue(to, {}); });
  glfwSetWindowContentScaleCallback(handle(), [](GLFWwindow* to, float, float) { queue(to, {}); });
}

const std::vector<Event>& Window::wait_for_events(std::optional<double> timeout) {
  events_.clear();
  glfwPollEvents();
  // GLFW does not say when an event happened. For one that came during the last frame, the middle
  // of that frame is the fair guess.
  double happened = (last_poll_ + glfwGetTime()) / 2;
  if (events_.empty() && timeout != 0.0 && !glfwWindowShouldClose(handle())) {
    timeout ? glfwWaitEventsTimeout(*timeout) : glfwWaitEvents();
    happened = glfwGetTime();
  }
  for (Event& event : events_) event.time = happened;
  last_poll_ = glfwGetTime();
  events_.push_back({.time = last_poll_});
  return events_;
}

void Window::wake() {
  glfwPostEmptyEvent();
}

void Window::clear(glm::vec3 color) {
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glDisable(GL_FRAMEBUFFER_SRGB);
  glClearColor(color.r, color.g, color.b, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

void Window::show_frame() {
  glfwSwapBuffers(handle());
  if (!is_wayland()) return;
  std::this_thread::sleep_for(std::chrono::duration<double>(next_frame_ - glfwGetTime()));
  next_frame_ = std::max(next_frame_ + 1.0 / refresh_rate(), glfwGetTime());
}

void Window::hide() {
  glfwHideWindow(handle());
}

void Window::set_title(const std::string& title) {
  if (title == title_) return;
  title_ = title;
  glfwSetWindowTitle(handle(), title.c_str());
}

void Window::copy_to_clipboard(const std::string& text) {
  glfwSetClipboardString(handle(), text.c_str());
}

Image Window::read_frame() const {
  Image frame(pixels());
  glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
  for (int y = 0; y < frame.size.y; ++y) {
    glReadPixels(0, frame.size.y - 1 - y, frame.size.x, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                 &frame.at(0, y));
  }
  for (Pixel& pixel : frame.pixels) pixel.a = 255;
  return frame;
}

bool Window::take_close_request() {
  const bool is_asked = glfwWindowShouldClose(handle());
  glfwSetWindowShouldClose(handle(), GLFW_FALSE);
  return is_asked;
}

bool Window::minimised() const {
  return glfwGetWindowAttrib(handle(), GLFW_ICONIFIED);
}

glm::ivec2 Window::size() const {
  glm::ivec2 size;
  glfwGetWindowSize(handle(), &size.x, &size.y);
  return glm::max(size, 1);
}

glm::ivec2 Window::pixels() const {
  glm::ivec2 size;
  glfwGetFramebufferSize(handle(), &size.x, &size.y);
  return glm::max(size, 1);
}

float Window::content_scale() const {
  float scale = 1;
  glfwGetWindowContentScale(handle(), &scale, nullptr);
  return glm::clamp(scale, 1.0F, 4.0F);
}

}  // namespace bspwalk
