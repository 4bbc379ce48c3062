#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/error.h"
#include "image/image.h"
#include "ui/event.h"

struct GLFWwindow;

namespace bspwalk {

struct NoDisplay : Error {
  using Error::Error;
};

/// The program's one window, with its OpenGL context current.
class Window {
 public:
  /// If it is `scaled`, its size is multiplied by the desktop's scale.
  enum class Style : std::uint8_t { exact, scaled, hidden };

  /// Throws NoDisplay, or Error if there is no OpenGL 3.3.
  Window(glm::ivec2 size, Style style);
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;

  /// What happened since the last call, ending with an event of no kind that gives the time now.
  /// If nothing has, it first waits for up to `timeout` seconds, or without end.
  const std::vector<Event>& wait_for_events(std::optional<double> timeout);

  /// Ends that wait. Safe from any thread.
  static void wake();

  /// Makes the window the target of drawing, and fills it.
  void clear(glm::vec3 color);
  void show_frame();
  void hide();
  void set_title(const std::string& title);
  void copy_to_clipboard(const std::string& text);
  /// What has been drawn and is not yet shown.
  Image read_frame() const;
  /// Whether the user has asked to close the window since the last call.
  bool take_close_request();

  bool minimised() const;
  glm::ivec2 size() const;    ///< In window coordinates, as the pointer is.
  glm::ivec2 pixels() const;  ///< At least one each way.
  float content_scale() const;
  GLFWwindow* handle() const { return handle_.get(); }

 private:
  struct Library {
    Library();
    ~Library();
  };

  void listen();
  static void queue(GLFWwindow* handle, Event event);

  Library library_;
  std::vector<Event> events_;
  std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> handle_;
  std::string title_;
  std::map<int, int> meanings_;  ///< By place, of each key when it was last pressed.
  double last_poll_ = 0;
  double next_frame_ = 0;  ///< When one is due, if the window paces itself.
};

}  // namespace bspwalk
