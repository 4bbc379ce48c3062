#pragma once

#include <functional>
#include <map>
#include <string>

namespace bspwalk {

/// What each key means on one layout. Places and meanings are both GLFW's keys, which are named for
/// a US keyboard.
///
/// The six keys that steer (W A S D Q E) keep their places. Any other letter, the comma and the
/// full stop are where they are printed. One that is printed on a steering key, or on none, has its
/// US place, or else a key that is spare. With Ctrl, every letter is where it is printed.
class KeyLayout {
 public:
  /// `printed_at` gives the character that a place types, or 0.
  explicit KeyLayout(const std::function<char32_t(int place)>& printed_at);
  /// The window's, just now.
  static KeyLayout current();

  /// GLFW_KEY_UNKNOWN for a character's key that has no meaning.
  int meaning_of(int place, bool with_control) const;
  /// What is printed on the key that has this meaning without Ctrl. Keys for other scripts than
  /// Latin also bear their US names, which are given.
  std::string name_of(int meaning) const;
  /// The same for each capital, comma and full stop of `keys`, leaving the rest: "W A S D" may
  /// become "Z Q S D".
  std::string names_of(std::string_view keys) const;

 private:
  void place_symbols();
  int place_printing(int symbol) const;

  std::map<int, char32_t> printed_;  ///< By place, in capitals.
  std::map<int, int> meanings_;      ///< By place, without Ctrl.
};

namespace ui {

/// KeyLayout::names_of on the window's layout.
std::string keys(std::string_view us_names);

}  // namespace ui
}  // namespace bspwalk
