#pragma once

#include <span>

#include "panels/panels.h"
#include "viewer/app.h"

namespace bspwalk {

/// Something that a key does. The menus and the help list the same table.
struct Command {
  const char* menu;
  const char* label;
  const char* key_name;
  int key;  ///< Its meaning, as KeyLayout gives it.
  void (*run)(App&);
  bool needs_model = false;
  bool with_control = false;

  /// `key_name` on the user's keyboard.
  std::string printed_key() const;
  bool is_for_flight() const { return std::string_view(menu) == "Flight"; }
  bool available(const App& app) const;
};

std::span<const Command> commands();
std::vector<Shortcut> shortcuts();

/// Runs the command that a key press names, if any.
void run_shortcut(const Event& press, App& app);

}  // namespace bspwalk
