#pragma once

#include <functional>

#include "image/image.h"
#include "process.h"

namespace bspwalk::testing {

/// Asks again and again until `condition` holds. Returns false only after a long wait.
bool eventually(const std::function<bool()>& condition);

/// The shipped program on an X server of its own, with no window manager, worked by real key and
/// mouse events. Each call throws Error if what it waits for does not come.
class WindowDriver {
 public:
  /// Runs `bspwalk ARGUMENTS` in `folder`, in a window of `size` at the screen's top left corner.
  WindowDriver(std::filesystem::path folder, std::vector<std::string> arguments, glm::ivec2 size);

  /// Runs the program afresh on the same screen, with only these arguments. `environment` holds
  /// words such as "NAME=value".
  void start(std::vector<std::string> arguments, const std::vector<std::string>& environment = {});
  /// Runs a program on the same screen, and returns what it prints.
  std::string run(std::vector<std::string> command);

  /// Waits until a model whose title holds `name` is on the screen.
  void wait_for_model(const std::string& name);

  /// Runs `xdotool WORDS`, and returns what it prints.
  std::string xdotool(std::vector<std::string> words);
  /// Taps keys, named as xdotool names them.
  void press(std::vector<std::string> keys);
  void type(const std::string& text);
  void point_at(glm::ivec2 place);
  void click(glm::ivec2 place);
  void drag(glm::ivec2 from, glm::ivec2 to);
  void resize(glm::ivec2 size);

  /// Presses C, and returns the line printed. All earlier events have been handled by then.
  std::string camera_flags();
  /// The window's size as the X server has it.
  glm::ivec2 measured_size();
  /// Waits until the program has nothing left to do, and returns false if it never has.
  bool falls_asleep();
  /// What the window shows now.
  Image screen() const;
  /// Closes the window as a user would, and returns the exit status.
  int quit();

  Process& program() { return *program_; }

 private:
  std::filesystem::path folder_;
  glm::ivec2 size_;
  Process server_;
  std::string display_;
  std::optional<Process> program_;
  std::string window_id_;
};

}  // namespace bspwalk::testing
