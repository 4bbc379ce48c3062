#include "ui/key_layout.h"

#include <gtest/gtest.h>

#include <set>

#include "base/random.h"

namespace bspwalk::testing {
namespace {

constexpr std::string_view us_rows = "QWERTYUIOP[]ASDFGHJKL;'ZXCVBNM,./";

KeyLayout layout_of(std::u32string_view rows) {
  return KeyLayout([&](int place) {
    const std::size_t index = us_rows.find(static_cast<char>(place));
    return index == std::string_view::npos ? U'\0' : rows.at(index);
  });
}

TEST(KeyLayouts, FrenchLettersAreWhereTheyArePrintedAndSteeringStays) {
  const KeyLayout french = layout_of(U"azertyuiop^$qsdfghjklmùwxcvbn,;:!");
  EXPECT_EQ(french.meaning_of('Q', true), 'A');
  EXPECT_EQ(french.meaning_of('A', true), 'Q');
  EXPECT_EQ(french.meaning_of('W', true), 'Z');
  EXPECT_EQ(french.meaning_of('W', false), 'W');
  EXPECT_NE(french.meaning_of('Z', false), 'W');
  EXPECT_EQ(french.meaning_of(';', false), 'M');
  EXPECT_EQ(french.meaning_of('M', false), ',');
  EXPECT_EQ(french.meaning_of(',', false), '.');
  EXPECT_EQ(french.meaning_of('5', false), '5');
  EXPECT_EQ(french.names_of("W A S D Q E M 5"), "Z Q S D A E M 5");
}

TEST(KeyLayouts, GermanSwapsYAndZ) {
  const KeyLayout german = layout_of(U"qwertzuiopü+asdfghjklöäyxcvbnm,.-");
  EXPECT_EQ(german.meaning_of('Y', true), 'Z');
  EXPECT_EQ(german.meaning_of('Z', true), 'Y');
}

TEST(KeyLayouts, AnotherScriptGoesByPlace) {
  const KeyLayout russian = layout_of(U"йцукенгшщзхъфывапролджэячсмитьбю.");
  EXPECT_EQ(russian.meaning_of('Z', true), 'Z');
  EXPECT_EQ(russian.meaning_of('H', false), 'H');
  EXPECT_EQ(russian.names_of("W H"), "W H");
}

TEST(KeyLayouts, AShortcutOnASteeringKeyMovesAndIsNamedRightly) {
  const KeyLayout dvorak = layout_of(U"',.pyfgcrl/=aoeuidhtns-;qjkxbmwvz");
  EXPECT_EQ(dvorak.meaning_of('S', false), 'S');
  EXPECT_EQ(dvorak.meaning_of('S', true), 'O');
  EXPECT_EQ(dvorak.names_of("W A S D"), ", A O E");
  EXPECT_EQ(dvorak.name_of('O'), "S");
  EXPECT_EQ(dvorak.meaning_of(';', false), 'O');
}

TEST(KeyLayouts, OnAnyLayoutEachMeaningHasOneKey) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    std::u32string rows = U"qwertyuiop[]asdfghjkl;'zxcvbnm,./";
    for (Index i = 1; i < rows.size(); ++i) std::swap(rows[i], rows[random.below(i + 1)]);
    for (int i = trial % 20; i > 0; --i) rows[random.below(rows.size())] = U'ж';
    const KeyLayout layout = layout_of(rows);
    std::multiset<int> meanings;
    for (int place = ' '; place <= '`'; ++place) meanings.insert(layout.meaning_of(place, false));
    for (const char key : std::string_view("ABCDEFGHIJKLMNOPQRSTUVWXYZ,.")) {
      ASSERT_EQ(meanings.count(key), 1) << trial << key;
    }
  }
}

}  // namespace
}  // namespace bspwalk::testing
