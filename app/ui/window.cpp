#include "ui/window.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <glad/gl.h>

#include "gl/context.h"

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

GLFWwindow* create_window(glm::ivec2 size, bool scales) {
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, scales);
  glfwWindowHintString(GLFW_X11_CLASS_NAME, "bspwalk");
  glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "bspwalk");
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

Window::Window(glm::ivec2 size, bool scales)
    : handle_(create_window(size, scales), glfwDestroyWindow) {
  glfwMakeContextCurrent(handle());
  gl::load_functions(glfwGetProcAddress);
  glfwSwapInterval(1);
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
  glfwSetKeyCallback(handle(), [](GLFWwindow* to, int code, int, int action, int modifiers) {
    if (action == GLFW_REPEAT || code == GLFW_KEY_UNKNOWN) return;
    queue(to, {key, code, action == GLFW_PRESS, modifiers});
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
}

const std::vector<Event>& Window::wait_for_events(std::optional<double> timeout) {
  events_.clear();
  glfwPollEvents();
  // GLFW does not say when an event happened. For one that came during the last frame, the middle
  // of that frame is the fair guess.
  double happened = (last_poll_ + glfwGetTime()) / 2;
  if (events_.empty() && !glfwWindowShouldClose(handle())) {
    timeout ? glfwWaitEventsTimeout(*timeout) : glfwWaitEvents();
    happened = glfwGetTime();
  }
  for (Event& event : events_) event.time = happened;
  last_poll_ = glfwGetTime();
  events_.push_back({.time = last_poll_});
  return events_;
}

void Window::clear(glm::vec3 color) {
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glDisable(GL_FRAMEBUFFER_SRGB);
  glClearColor(color.r, color.g, color.b, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

void Window::show_frame() {
  glfwSwapBuffers(handle());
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
