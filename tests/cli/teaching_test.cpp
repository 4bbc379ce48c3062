#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "image/image.h"
#include "support/cards.h"
#include "support/program.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;

TEST(Trace, PrintsTheRecursionAsIndentedText) {
  const TemporaryFolder folder;
  const std::string model = folder.write(
      "two.obj",
      "o 100%s\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 0 1 1\nf 1 2 3\nf 4 5 6\n");
  // It looks away from both, and would cull their backs.
  const Outcome trace = run_program({"trace", model, "--splitter=first", "--cull=on",
                                     "--camera-position=0,0,-5", "--camera-focal-point=0,0,-9"});
  EXPECT_EQ(trace.out,
            "call node 0: polygon 1 (100%s)\n"
            "  test: the eye is behind\n"
            "  call node 1: polygon 2 (100%s)\n"
            "    test: the eye is behind\n"
            "    draw fragment 1, of polygon 2\n"
            "  return from node 1\n"
            "  draw fragment 0, of polygon 1\n"
            "return from node 0\n");
  const Outcome unsorted = run_program({"trace", model, "--order=centroid"});
  EXPECT_EQ(unsorted.status, 2);
  EXPECT_THAT(unsorted.err, HasSubstr("centroid"));
}

TEST(Trace, HasEachNodeAndEachFragmentOnceInJsonAndReversesWithTheOrder) {
  const auto stats = nlohmann::json::parse(run_program({"stats", "scene:solids", "--json"}).out);
  std::vector<std::vector<int>> orders;
  for (const char* order : {"--order=back-to-front", "--order=front-to-back"}) {
    std::vector<int> stack;
    std::vector<int>& drawn = orders.emplace_back();
    std::set<int> tested;
    for (const auto& step :
         nlohmann::json::parse(run_program({"trace", "scene:solids", "--json", order}).out)) {
      if (step["step"] == "call") stack.push_back(step["node"]);
      ASSERT_EQ(step["node"], stack.at(stack.size() - 1));
      if (step["step"] == "test") tested.insert(stack.back());
      if (step["step"] == "draw") drawn.push_back(step["fragment"]);
      if (step["step"] == "return") stack.pop_back();
    }
    EXPECT_TRUE(stack.empty());
    EXPECT_EQ(tested.size(), stats["nodes"]);
    EXPECT_EQ(drawn.size(), stats["fragments"]);
    EXPECT_EQ(std::set(drawn.begin(), drawn.end()).size(), drawn.size());
  }
  std::ranges::reverse(orders[1]);
  EXPECT_EQ(orders[0], orders[1]);
}

TEST(Trace, KeepsItsLinesShortInAVeryDeepTree) {
  const Outcome trace = run_program({"trace", "scene:cyclic-groups,n=300", "--splitter=first"});
  EXPECT_THAT(trace.out, HasSubstr("[100] call"));
  std::istringstream lines(trace.out);
  for (std::string line; std::getline(lines, line);) ASSERT_LT(line.size(), 140);
}

std::string words_on_pages(const std::string& pdf, const char* first, const char* last) {
  std::string words = run_command({"pdftotext", "-f", first, "-l", last, pdf, "-"}).out;
  std::ranges::replace(words, '\n', ' ');
  return words;
}

TEST(Worksheet, HasExercisesThenAnswersAndIsTheSameForASeed) {
  const TemporaryFolder folder;
  for (const auto& [name, seed] : {std::pair("a.pdf", "1"), {"b.pdf", "1"}, {"c.pdf", "2"}}) {
    ASSERT_EQ(run_program({"worksheet", "--seed", seed, "--output", folder / name}).status, 0);
  }
  EXPECT_EQ(folder.read("a.pdf"), folder.read("b.pdf"));
  EXPECT_NE(words_on_pages(folder / "a.pdf", "3", "4"), words_on_pages(folder / "c.pdf", "3", "4"));
  EXPECT_THAT(run_command({"pdfinfo", folder / "a.pdf"}).out,
              ::testing::ContainsRegex("Pages: +4"));

  // A sheet that has been handed out must keep its key in later releases.
  const std::string questions = words_on_pages(folder / "a.pdf", "1", "2");
  const std::string answers = words_on_pages(folder / "a.pdf", "3", "4");
  EXPECT_THAT(questions, HasSubstr("painted in the order c, d, b, a."));
  for (const char* answer : {"Behind.", "b, a, e, c, d is right.", "b, d, c1, a, c2.", "Only e.",
                             "shaded area", "b, c, e, d, a gives 5"}) {
    EXPECT_THAT(answers, HasSubstr(answer));
    EXPECT_THAT(questions, ::testing::Not(HasSubstr(answer)));
  }
}

TEST(Worksheet, WithoutItsAnswersHasTheSameQuestionsAlone) {
  const TemporaryFolder folder;
  run_program({"worksheet", "--output", folder / "a.pdf"});
  run_program({"worksheet", "--answers", "off", "--output", folder / "b.pdf"});
  EXPECT_THAT(run_command({"pdfinfo", folder / "b.pdf"}).out,
              ::testing::ContainsRegex("Pages: +2"));
  EXPECT_EQ(words_on_pages(folder / "b.pdf", "1", "2"), words_on_pages(folder / "a.pdf", "1", "2"));
}

TEST(Worksheet, RefusesAWrongCall) {
  const TemporaryFolder folder;
  EXPECT_EQ(run_program({"worksheet"}).status, 2);
  EXPECT_EQ(run_program({"worksheet", "--output", folder / "a.svg"}).status, 2);
  EXPECT_EQ(run_program({"worksheet", "--seed=-1", "--output", folder / "a.pdf"}).status, 2);
  const Outcome lost = run_program({"worksheet", "--output", folder / "none/a.pdf"});
  EXPECT_EQ(lost.status, 1);
  EXPECT_THAT(lost.err, HasSubstr("none/a.pdf"));
}

TEST(Demonstration, StopsShortTintsSidesOrCullsForAnotherEye) {
  const TemporaryFolder folder;
  const std::string model = write_cards(folder);
  const auto render = [&](const std::vector<std::string>& flags) {
    std::vector<std::string> command{"render",
                                     model,
                                     "--up=+Y",
                                     "--shading=unlit",
                                     "--splitter=first",
                                     "--camera-position=0,0,10",
                                     "--camera-focal-point=0,0,0",
                                     "--resolution=64,64",
                                     "--output",
                                     folder / "out.png"};
    command.insert(command.end(), flags.begin(), flags.end());
    return run_program(command);
  };
  const auto middle = [&](const std::vector<std::string>& flags) {
    EXPECT_EQ(render(flags).status, 0);
    return glm::ivec3(decode_image(folder.read("out.png")).at(32, 32));
  };
  const glm::ivec3 red(255, 0, 0);
  const glm::ivec3 blue(0, 0, 255);
  EXPECT_EQ(middle({"--order=file", "--painted=1"}), red);
  EXPECT_EQ(middle({"--painted=1"}), blue);
  EXPECT_EQ(middle({"--painted=99"}), red);
  EXPECT_EQ(middle({"--node=0"}), glm::ivec3(255)) << "the red card is in the root's plane";
  EXPECT_EQ(middle({"--cull=on"}), blue);
  EXPECT_EQ(middle({"--cull=on", "--frozen-eye=0,0,-10,0,0,0,60"}), red);
  EXPECT_THAT(render({"--node=99"}).err, HasSubstr("no node 99"));
  EXPECT_EQ(render({"--node=0", "--painted=1"}).status, 2);
  EXPECT_EQ(render({"--frozen-eye=1,1,1,1,1,1,60"}).status, 2);
}

}  // namespace
}  // namespace bspwalk::testing
