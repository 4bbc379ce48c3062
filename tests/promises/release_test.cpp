// The two promises, held against what release 7c9feba took, printed and stored. Its files are in
// the folder of that name. BSPWALK_PROGRAM may name that release's program, to check the calls
// themselves.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "bsp2d/sketch_file.h"
#include "core/preferences.h"
#include "core/views_file.h"
#include "support/program.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

using nlohmann::json;

class Release : public ::testing::Test {
 protected:
  Release() {
    std::filesystem::copy(BSPWALK_TESTS "/promises/7c9feba", folder.path());
    std::filesystem::current_path(folder.path());
  }
  ~Release() override { std::filesystem::current_path(folder.path().parent_path()); }

  TemporaryFolder folder;
};

std::vector<std::string> split(const std::string& text, char mark) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, mark);) parts.push_back(part);
  return parts;
}

void expect_taken(const std::string& call) {
  std::vector<std::string> words = split(call, ' ');
  for (std::string& word : words) std::ranges::replace(word, '_', ' ');
  const Outcome outcome = run_program(words);
  // A command that opens the window has taken its flags by the time that it finds no display.
  const bool opens_window =
      words[0] == "room.obj" || words[0] == "fly" || call.starts_with("learn 2");
  EXPECT_EQ(outcome.status, opens_window ? 1 : 0) << call << '\n' << outcome.err;
  EXPECT_EQ(outcome.err.find("cannot open a window") != std::string::npos, opens_window) << call;
}

TEST_F(Release, EveryCommandFlagAndValueIsStillTaken) {
  std::vector<std::string> lines = split(folder.read("calls.txt"), '\n');
  std::erase_if(lines, [](const std::string& line) { return line.starts_with('#'); });
  ASSERT_GT(lines.size(), 25);
  for (std::string line : std::span(lines).subspan(1)) {
    if (const std::size_t all = line.find("$ALL"); all != std::string::npos)
      line.replace(all, 4, lines[0]);
    const std::size_t open = line.find('{');
    const std::size_t close = line.find('}');
    if (open == std::string::npos) {
      expect_taken(line);
      continue;
    }
    for (const std::string& choice : split(line.substr(open + 1, close - open - 1), '|')) {
      expect_taken(std::string(line).replace(open, close - open + 1, choice));
    }
  }
}

TEST_F(Release, EveryJsonKeyIsStillThereWithAValueOfItsKind) {
  for (const std::string command : {"stats", "compare", "bench", "objects", "views"}) {
    const Outcome outcome = run_program({command, "room.obj", "--json", "--resolution=64,64"});
    const json now = json::parse(outcome.out);
    const json then = json::parse(folder.read(command + ".json"));
    const json leaves = then.flatten();
    for (const auto& [key, value] : leaves.items()) {
      const json::json_pointer place(key);
      ASSERT_TRUE(now.contains(place)) << command << ' ' << key;
      EXPECT_STREQ(now[place].type_name(), then[place].type_name()) << command << ' ' << key;
    }
  }
}

TEST_F(Release, ItsViewsOpenWholeAndAreWrittenBackWhole) {
  Progress progress;
  const ViewsFile file(load_model("room.obj", progress), "");
  const json stored = json::parse(folder.read("room.obj.views.json"));
  const ViewBook book = file.edit([](ViewBook&) {});
  EXPECT_EQ(json::parse(folder.read("room.obj.views.json")), stored);

  const NamedView view = book.view("View 2");
  EXPECT_TRUE(view.camera == (View{{6, 5, 9}, {0, 1, 0}, 60, true}));
  EXPECT_TRUE(view.cutaway ==
              (CutawaySettings{Section{Axis::plus_y, 2.5}, 0.25, {"Fin"}, {"Screen"}}));
  EXPECT_EQ(view.up_axis, Axis::plus_y);
  EXPECT_EQ(view.navigation, Navigation::orbit);
  ASSERT_EQ(book.tours.size(), 1);
  EXPECT_THAT(book.tours[0].stops, ::testing::ElementsAre("View 1", "View 2"));
  EXPECT_EQ(book.tours[0].timing.duration(2), 6);
}

TEST_F(Release, ItsSettingsOpenWhole) {
  folder.write("bspwalk/settings.json", folder.read("settings.json"));
  setenv("XDG_CONFIG_HOME", folder.path().c_str(), 1);
  const Preferences expected{
      glm::ivec2(1280, 720),
      true,
      false,
      {{"Painting", false}, {"Statistics", false}, {"Views and tours", true}},
      {"/models/room.obj"}};
  EXPECT_TRUE(PreferencesFile().stored() == expected);
}

TEST_F(Release, ItsPlanOpensWhole) {
  const Sketch expected{
      {{'a', {3.5, 5}, {6, 5.5}}, {'b', {7, 8}, {8.5, 3}}, {'c', {3.5, 7}, {5.5, 9.5}}},
      {{3, 1}, 27}};
  EXPECT_TRUE(read_sketch("plan.bspplan") == expected);
}

}  // namespace
}  // namespace bspwalk::testing
