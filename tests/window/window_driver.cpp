#include "window_driver.h"

#include <X11/XWDFile.h>
#include <arpa/inet.h>
#include <fmt/format.h>

#include <cstring>
#include <thread>

#include "base/error.h"
#include "base/files.h"
#include "base/stopwatch.h"
#include "support/program.h"

namespace bspwalk::testing {
namespace {

void await(const std::string& what, const Process& process,
           const std::function<bool()>& condition) {
  if (!eventually(condition)) throw Error("gave up waiting for " + what + "\n" + process.errors());
}

std::string first_line(const std::string& text) {
  return text.substr(0, text.find('\n'));
}

}  // namespace

bool eventually(const std::function<bool()>& condition) {
  for (const Stopwatch waited; waited.seconds() < 90;) {
    if (condition()) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  return false;
}

WindowDriver::WindowDriver(std::filesystem::path folder, std::vector<std::string> arguments,
                           glm::ivec2 size)
    : folder_(std::move(folder)),
      size_(size),
      server_({"Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-fbdir", folder_,
               "-nocursor", "-noreset", "-nolisten", "tcp"},
              folder_) {
  await("Xvfb", server_, [&] { return server_.output().ends_with('\n'); });
  display_ = ":" + first_line(server_.output());
  arguments.push_back(fmt::format("--resolution={},{}", size.x, size.y));
  start(std::move(arguments));
}

void WindowDriver::start(std::vector<std::string> arguments,
                         const std::vector<std::string>& environment) {
  arguments.insert(arguments.begin(), program_path());
  arguments.insert(arguments.begin(), environment.begin(), environment.end());
  program_.emplace(std::move(arguments), folder_, display_);
}

void WindowDriver::wait_for_model(const std::string& name) {
  await(name, *program_, [&] {
    if (program_->exit_status()) throw Error("the program has ended\n" + program_->errors());
    window_id_ = first_line(xdotool({"search", "--name", name + ".* - bspwalk"}));
    return !window_id_.empty();
  });
  point_at(size_ / 2);
}

std::string WindowDriver::run(std::vector<std::string> command) {
  const std::string name = command[0];
  Process tool(std::move(command), folder_, display_);
  await(name, tool, [&] { return tool.exit_status().has_value(); });
  if (tool.exit_status() == 127) throw Error(name + " is not installed");
  return tool.output();
}

std::string WindowDriver::xdotool(std::vector<std::string> words) {
  words.insert(words.begin(), "xdotool");
  return run(std::move(words));
}

void WindowDriver::press(std::vector<std::string> keys) {
  keys.insert(keys.begin(), "key");
  xdotool(std::move(keys));
}

void WindowDriver::type(const std::string& text) {
  xdotool({"type", "--", text});
}

void WindowDriver::point_at(glm::ivec2 place) {
  xdotool({"mousemove", std::to_string(place.x), std::to_string(place.y)});
}

void WindowDriver::click(glm::ivec2 place) {
  point_at(place);
  xdotool({"click", "1"});
}

void WindowDriver::drag(glm::ivec2 from, glm::ivec2 to) {
  point_at(from);
  xdotool({"mousedown", "1"});
  point_at(to);
  xdotool({"mouseup", "1"});
}

void WindowDriver::resize(glm::ivec2 size) {
  size_ = size;
  xdotool({"windowsize", window_id_, std::to_string(size.x), std::to_string(size.y)});
}

std::string WindowDriver::camera_flags() {
  const std::size_t before = program_->output().size();
  press({"c"});
  await("the camera flags", *program_,
        [&] { return program_->output().find('\n', before) != std::string::npos; });
  return first_line(program_->output().substr(before));
}

glm::ivec2 WindowDriver::measured_size() {
  const std::string geometry = xdotool({"getwindowgeometry", "--shell", window_id_});
  const auto number_after = [&](const std::string& key) {
    return std::stoi(geometry.substr(geometry.find(key) + key.size()));
  };
  return {number_after("WIDTH="), number_after("HEIGHT=")};
}

bool WindowDriver::falls_asleep() {
  return eventually([&] {
    const long before = program_->times_scheduled();
    std::this_thread::sleep_for(std::chrono::seconds(3));
    return program_->times_scheduled() == before;
  });
}

Image WindowDriver::screen() const {
  const std::string dump = read_file(folder_ / "Xvfb_screen0", 1 << 26);
  XWDFileHeader header;
  std::memcpy(&header, dump.data(), sz_XWDheader);
  const char* rows = dump.data() + ntohl(header.header_size) + ntohl(header.ncolors) * sz_XWDColor;
  Image image(size_);
  for (int y = 0; y < size_.y; ++y) {
    for (int x = 0; x < size_.x; ++x) {
      const char* bgr = rows + y * ntohl(header.bytes_per_line) + 4 * x;
      image.at(x, y) = Pixel(bgr[2], bgr[1], bgr[0], 255);
    }
  }
  return image;
}

int WindowDriver::quit() {
  press({"ctrl+q"});
  await("the program to end", *program_, [&] { return program_->exit_status().has_value(); });
  return program_->exit_status().value_or(-1);
}

}  // namespace bspwalk::testing
