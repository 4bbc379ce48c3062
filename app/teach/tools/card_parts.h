#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "base/index.h"
#include "ui/theme.h"

// What more than one tool has on its card.
namespace bspwalk {

class Tools;

/// Buttons that share a line equally.
class ButtonRow {
 public:
  explicit ButtonRow(std::size_t count) : count_(count) {}
  /// `key` is as it is on a US keyboard.
  bool button(const char* name, const std::string& help = "", const std::string& key = "",
              bool is_lit = false);

 private:
  std::size_t count_;
  float width_ = ImGui::GetContentRegionAvail().x;
  bool is_first_ = true;
};

/// Start, Back, Play, Step and End.
void transport(Tools& tools, bool with_end);
/// From 0 to `most`. Returns where it has been dragged to, if it has.
std::optional<Index> progress_slider(Index value, Index most, const std::string& words);

struct CodeLine {
  const char* code;  ///< Each leading blank is an indent.
  std::string value;
  ImU32 color = theme::text;  ///< Of the value.
};
/// Those from `lit`, `count` of them, are lit.
void pseudocode(std::span<const CodeLine> lines, int lit, int count = 1);
/// Words that change with each step. They take at least two lines, so that little jumps below them.
void account(const std::string& words);

/// A key to a colour. What follows it is on the same row.
void legend(ImU32 color, std::string_view meaning);
/// A whole row of them.
void legend(std::initializer_list<std::pair<ImU32, std::string_view>> keys);
/// For text on a card.
ImU32 lightened(ImU32 color);

}  // namespace bspwalk
