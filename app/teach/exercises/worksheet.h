#pragma once

#include <cstdint>
#include <string>

namespace bspwalk {

/// A PDF on A4: one exercise of each kind, and then their answers on pages of their own.
std::string make_worksheet(std::uint64_t seed, bool with_answers = true);

}  // namespace bspwalk
