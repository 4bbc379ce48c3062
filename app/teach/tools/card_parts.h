#pragma once

#include <imgui.h>

#include <cstdint>
#include <span>
#include <string_view>

// What more than one tool has on its card.
namespace bspwalk {

class Tools;

enum class Jump : std::uint8_t { none, start, end };
/// Start, Back, Play, Step and End. The caller makes the jump that is asked for.
Jump transport(Tools& tools, bool with_end);
/// Lines of pseudocode. Those from `lit`, `count` of them, are lit.
void pseudocode(std::span<const char* const> lines, int lit, int count = 1);
/// A key to a colour. What follows it is on the same row.
void legend(ImU32 color, std::string_view meaning);

}  // namespace bspwalk
