#include "ui/controls.h"

#include <GLFW/glfw3.h>

#include <algorithm>

namespace bspwalk {
namespace {

constexpr double shortest_tap = 0.05;  ///< In seconds. A quicker one counts for this long.
constexpr double longest_step = 2;     ///< A stall must not fling the camera away.
constexpr int pass_through_key = GLFW_KEY_F;
constexpr double double_click_seconds = 0.4;
constexpr double click_slack = 5;  ///< How far the pointer may stray, in window coordinates.

Point2 place_in_picture(Point2 pointer, glm::ivec2 window_size) {
  return (pointer + 0.5) / Point2(window_size);
}

Vector direction_of_key(int key) {
  switch (key) {
    case GLFW_KEY_W:
    case GLFW_KEY_UP:
      return {0, 0, 1};
    case GLFW_KEY_S:
    case GLFW_KEY_DOWN:
      return {0, 0, -1};
    case GLFW_KEY_D:
    case GLFW_KEY_RIGHT:
      return {1, 0, 0};
    case GLFW_KEY_A:
    case GLFW_KEY_LEFT:
      return {-1, 0, 0};
    case GLFW_KEY_E:
      return {0, 1, 0};
    case GLFW_KEY_Q:
      return {0, -1, 0};
    default:
      return Vector(0);
  }
}

double pace_of_key(int key) {
  if (key == GLFW_KEY_LEFT_SHIFT || key == GLFW_KEY_RIGHT_SHIFT) return 4;
  if (key == GLFW_KEY_LEFT_ALT || key == GLFW_KEY_RIGHT_ALT) return 0.25;
  return 1;
}

}  // namespace

Steering Controls::take(const Event& event, bool captured, glm::ivec2 window_size) {
  Steering steering{.seconds = std::min(event.time - time_, longest_step)};
  time_ = event.time;
  CameraInput& input = steering.input;
  for (const auto& [key, since] : held_since_) {
    input.move += direction_of_key(key);
    input.pace *= pace_of_key(key);
  }
  input.move = glm::clamp(input.move, -1.0, 1.0);
  input.pass_through = held_since_.contains(pass_through_key);

  if (event.kind == Event::Kind::key) take_key(event, captured, steering);
  if (event.kind == Event::Kind::button) take_button(event, captured, steering, window_size);
  if (event.kind == Event::Kind::wheel && !captured) input.wheel = event.amount.y;
  if (event.kind == Event::Kind::pointer) {
    if (drag_) input.*drag_ = (event.amount - pointer_) / static_cast<double>(window_size.y);
    pointer_ = event.amount;
  }
  settle_click(event, steering, window_size);
  return steering;
}

// A second click is ruled out by time, by the pointer's leaving, or by a key.
void Controls::settle_click(const Event& event, Steering& steering, glm::ivec2 window_size) {
  if (!last_click_) return;
  const bool strayed = glm::distance(pointer_, last_click_->place) >= click_slack;
  const bool late = event.time - last_click_->time >= double_click_seconds;
  if (last_click_->released && (strayed || late || event.kind == Event::Kind::key)) {
    steering.click = place_in_picture(last_click_->place, window_size);
  }
  if (strayed || steering.click) last_click_.reset();
}

void Controls::take_key(const Event& event, bool captured, Steering& steering) {
  const Vector direction = direction_of_key(event.code);
  if (event.down) {
    const bool steers =
        direction != Vector(0) || pace_of_key(event.code) != 1 || event.code == pass_through_key;
    const bool is_command = (event.modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0;
    if (steers && !captured && !is_command) held_since_[event.code] = event.time;
  } else if (const auto held = held_since_.extract(event.code)) {
    const double owed = shortest_tap - (event.time - held.mapped());
    if (owed <= 0 || direction == Vector(0)) return;
    const Vector travel = steering.input.move * steering.seconds + direction * owed;
    steering.seconds += owed;
    steering.input.move = travel / steering.seconds;
  }
}

void Controls::take_button(const Event& event, bool captured, Steering& steering,
                           glm::ivec2 window_size) {
  drag_ = nullptr;
  const bool left = event.code == GLFW_MOUSE_BUTTON_LEFT;
  if (left && !event.down && last_click_) last_click_->released = true;
  if (!event.down || captured) return;
  const bool pans =
      event.code == GLFW_MOUSE_BUTTON_MIDDLE || (left && (event.modifiers & GLFW_MOD_CONTROL) != 0);
  drag_ = pans ? &CameraInput::pan : &CameraInput::turn;
  if (!left) return;
  if (last_click_ && event.time - last_click_->time < double_click_seconds) {
    steering.double_click = place_in_picture(pointer_, window_size);
    last_click_.reset();
  } else {
    last_click_ = Click{pointer_, event.time};
  }
}

}  // namespace bspwalk
