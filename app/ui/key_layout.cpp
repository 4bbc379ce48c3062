#include "ui/key_layout.h"

#include <GLFW/glfw3.h>

#include <algorithm>

#include "ui/utf8.h"

namespace bspwalk {
namespace {

// GLFW's code for a character's key is that character, in capitals.
constexpr std::string_view character_places = "QWERTYUIOP[]ASDFGHJKL;'ZXCVBNM,./\\-=`";
constexpr std::string_view steering_places = "WASDQE";
constexpr std::string_view movable_symbols = "BCFGHIJKLMNOPRTUVXYZ,.";

bool is_latin_letter(char32_t code) {
  return code >= 'A' && code <= 'Z';
}

char32_t capital_of(char32_t letter) {
  const bool is_small = (letter >= 'a' && letter <= 'z') || (letter >= U'à' && letter <= U'þ');
  return is_small ? letter - ('a' - 'A') : letter;
}

}  // namespace

KeyLayout::KeyLayout(const std::function<char32_t(int)>& printed_at) {
  for (const char place : character_places) printed_[place] = capital_of(printed_at(place));
  for (const unsigned char place : steering_places) meanings_[place] = place;
  place_symbols();
}

KeyLayout KeyLayout::current() {
  return KeyLayout([](int place) {
    const char* name = glfwGetKeyName(place, 0);
    std::string_view text = name ? name : "";
    return text.empty() ? U'\0' : take_character(text);
  });
}

int KeyLayout::place_printing(int symbol) const {
  const auto found = std::ranges::find_if(
      printed_, [&](const auto& key) { return key.second == static_cast<char32_t>(symbol); });
  return found == printed_.end() ? GLFW_KEY_UNKNOWN : found->first;
}

void KeyLayout::place_symbols() {
  std::string homeless(movable_symbols);
  const auto settle = [&](const auto& choose_place) {
    std::erase_if(homeless, [&](char symbol) {
      const int place = choose_place(symbol);
      return printed_.contains(place) && meanings_.emplace(place, symbol).second;
    });
  };
  settle([&](char symbol) { return place_printing(symbol); });
  // Where the full stop takes Shift, it is on the key after the comma's.
  settle([&](char symbol) {
    const std::size_t comma = character_places.find(static_cast<char>(place_printing(',')));
    const bool follows = symbol == '.' && place_printing('.') == GLFW_KEY_UNKNOWN &&
                         comma < character_places.size() - 1;
    return follows ? character_places[comma + 1] : GLFW_KEY_UNKNOWN;
  });
  settle([](unsigned char symbol) { return symbol; });
  for (const char letter : steering_places) settle([&](char) { return place_printing(letter); });
  for (const unsigned char place : character_places) settle([&](char) { return place; });
}

int KeyLayout::meaning_of(int place, bool with_control) const {
  const auto key = printed_.find(place);
  if (key == printed_.end()) return place;
  if (!with_control) return meanings_.contains(place) ? meanings_.at(place) : GLFW_KEY_UNKNOWN;
  if (is_latin_letter(key->second)) return static_cast<int>(key->second);
  return place_printing(place) == GLFW_KEY_UNKNOWN ? place : GLFW_KEY_UNKNOWN;
}

std::string KeyLayout::name_of(int meaning) const {
  const auto key =
      std::ranges::find_if(meanings_, [&](const auto& entry) { return entry.second == meaning; });
  const int place = key == meanings_.end() ? meaning : key->first;
  const char32_t printed = printed_.contains(place) ? printed_.at(place) : 0;
  constexpr char32_t end_of_latin = 0x250;
  return utf8_of(printed > ' ' && printed < end_of_latin ? printed : place);
}

std::string KeyLayout::names_of(std::string_view keys) const {
  std::string names;
  for (const char key : keys)
    names += is_latin_letter(key) || key == ',' || key == '.' ? name_of(key) : std::string(1, key);
  return names;
}

std::string ui::keys(std::string_view us_names) {
  return KeyLayout::current().names_of(us_names);
}

}  // namespace bspwalk
