#include "ui/joystick.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

void add_gamepad(const GLFWgamepadstate& pad, CameraInput& input) {
  const auto axis = [&](int name) { return stick_response(pad.axes[name], 0.15); };
  input.stick += Point2(axis(GLFW_GAMEPAD_AXIS_LEFT_X), axis(GLFW_GAMEPAD_AXIS_LEFT_Y));
  input.move.y = std::clamp(input.move.y + axis(GLFW_GAMEPAD_AXIS_RIGHT_X), -1.0, 1.0);
  if (pad.axes[GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER] > 0.1F) input.pace *= 4;
  if (pad.axes[GLFW_GAMEPAD_AXIS_LEFT_TRIGGER] > 0.1F) input.pace /= 4;
  if (pad.buttons[GLFW_GAMEPAD_BUTTON_A] == GLFW_PRESS) input.brakes = true;
}

void add_flight_stick(int id, FlightStick& stick, CameraInput& input) {
  int count = 0;
  const float* first_axis = glfwGetJoystickAxes(id, &count);
  // The next call frees these if the stick has been pulled out.
  const std::vector<float> axes(first_axis, first_axis + count);
  const unsigned char* first_button = glfwGetJoystickButtons(id, &count);
  stick.add_to(input, axes, {first_button, first_button + count});
}

}  // namespace

void Joystick::take(const Event& event, bool captured, glm::ivec2 window_size) {
  const bool pressed = event.down && !captured;
  if (event.kind == Event::Kind::pointer) {
    pointer_ = event.amount / static_cast<double>(window_size.y);
  }
  if (event.kind == Event::Kind::button) {
    const bool takes_stick = pressed && event.code == GLFW_MOUSE_BUTTON_LEFT &&
                             (event.modifiers & GLFW_MOD_CONTROL) == 0;
    neutral_ = takes_stick ? std::optional(pointer_) : std::nullopt;
  }
  if (event.kind == Event::Kind::key && event.code == GLFW_KEY_SPACE) brakes_ = pressed;
}

void Joystick::add_to(CameraInput& input) {
  constexpr double full_throw = 0.25;
  if (neutral_) {
    const Point2 deflection = (pointer_ - *neutral_) / full_throw;
    input.stick = {stick_response(deflection.x, 0.02), stick_response(deflection.y, 0.02)};
    input.turn = Point2(0);
  }
  input.brakes = brakes_;
  for (int id = GLFW_JOYSTICK_1; id <= GLFW_JOYSTICK_LAST; ++id) {
    GLFWgamepadstate pad;
    if (glfwGetGamepadState(id, &pad) == GLFW_TRUE) {
      add_gamepad(pad, input);
    } else if (glfwJoystickPresent(id) == GLFW_TRUE) {
      add_flight_stick(id, sticks_[id], input);
    } else {
      sticks_.erase(id);
    }
  }
}

}  // namespace bspwalk
