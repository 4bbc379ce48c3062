#include <gmock/gmock.h>

#include "support/open_session.h"

namespace bspwalk::testing {
namespace {

using ::testing::ElementsAre;

/// Two chairs whose parts have the same names, and a lamp, 10 units apart.
constexpr std::string_view furniture = R"(<X3D><Scene><Transform DEF="Room">
  <Transform DEF="Chair"><Transform DEF="Leg"><Shape><Box/></Shape></Transform>
    <Transform DEF="Seat"><Shape><Box/></Shape></Transform></Transform>
  <Transform DEF="Stool/low" translation="10 0 0"><Transform USE="Leg"/></Transform>
  <Transform DEF="Lámpara" translation="20 0 0"><Shape><Box/></Shape></Transform>
</Transform></Scene></X3D>)";

class Objects : public OpenSession {
 protected:
  Objects() {
    request.model = folder.write("room.x3d", furniture);
    start();
  }
  std::vector<std::string> listed() {
    std::vector<std::string> names;
    for (const Index row : session.objects().rows()) names.push_back(tree().nodes()[row].name);
    return names;
  }
  const ObjectTree& tree() { return session.objects().tree(); }
  Index node(const std::string& name) {
    const auto& nodes = tree().nodes();
    return static_cast<Index>(std::ranges::find(nodes, name, &ObjectTree::Node::name) -
                              nodes.begin());
  }
  /// A letter for each of the chair's leg and seat, the stool's leg, and the lamp.
  std::string presences() {
    std::string letters;
    for (Index i = 0; i < count_of(tree().nodes()); ++i) {
      if (tree().is_group(i)) continue;
      letters += "sth"[static_cast<int>(tree().presence_of(i, *session.surroundings().cutaway))];
    }
    return letters;
  }
  void make(const std::string& name, Presence presence) {
    session.edit([&](Settings& settings) {
      session.objects().set_presence(node(name), presence, settings.cutaway);
    });
  }
  void isolate(const std::string& name) {
    session.edit([&](Settings& settings) {
      session.objects().toggle_isolation(node(name), settings.cutaway);
    });
  }
};

TEST_F(Objects, AreGroupedByNodeAndFoundByName) {
  EXPECT_THAT(listed(), ElementsAre("Room", "Chair", "Stool/low", "Lámpara"));
  EXPECT_EQ(tree().nodes()[0].objects, 4);
  session.objects().set_open(node("Chair"), true);
  EXPECT_THAT(listed(), ElementsAre("Room", "Chair", "Leg", "Seat", "Stool/low", "Lámpara"));
  session.objects().search("LEG");
  EXPECT_THAT(listed(), ElementsAre("Room", "Chair", "Leg", "Stool/low", "Leg"));
  session.objects().search("para lam");
  EXPECT_THAT(listed(), ElementsAre("Room", "Lámpara"));
  session.objects().search("sofa");
  EXPECT_THAT(listed(), ElementsAre());
}

TEST_F(Objects, AGroupIsHiddenFadedOrIsolatedWithoutItsNamesakes) {
  make("Stool/low", Presence::hidden);
  EXPECT_THAT(session.settings().cutaway.hidden, ElementsAre(R"(/Room/Stool\/low)"));
  make("Leg", Presence::translucent);
  EXPECT_EQ(presences(), "tshs");
  isolate("Chair");
  EXPECT_EQ(presences(), "tshh");
  make("Lámpara", Presence::solid);
  EXPECT_EQ(presences(), "tshs");
  isolate("Stool/low");
  EXPECT_EQ(presences(), "hhsh");
  isolate("Stool/low");
  make("Room", Presence::solid);
  EXPECT_EQ(presences(), "ssss");
  EXPECT_EQ(session.settings().cutaway, CutawaySettings());
}

TEST_F(Objects, GoingToOneFramesItAndAClickFindsItInTheTree) {
  session.go_to(tree().nodes()[node("Stool/low")].bounds);
  EXPECT_LT(
      glm::distance(session.model().scene->to_file(session.view().focal_point), Point(10, 0, 0)),
      1e-6);
  session.steer({.click = Point2(0.5)});
  EXPECT_EQ(session.objects().chosen, node("Stool/low") + 1);
  EXPECT_THAT(listed(), ElementsAre("Room", "Chair", "Stool/low", "Leg", "Lámpara"));
}

TEST_F(Objects, AViewKeepsItsCutsAndIsolationAndOnlyThenNeedsVersionTwo) {
  const auto saved = [&](const CutawaySettings& cutaway) {
    session.edit([&](Settings& settings) { settings.cutaway = cutaway; });
    session.presenter.update_view("View 1");
    EXPECT_EQ(ViewsFile(session.model(), "").read().views.at(0).cutaway, cutaway);
    return folder.read("room.x3d.views.json");
  };
  session.presenter.add_view();
  const auto is_of = [](int version) {
    return ::testing::HasSubstr("\"version\": " + std::to_string(version));
  };
  EXPECT_THAT(saved({.section = Section({1, 2, 3}, {0.3, -7, 1.1})}), is_of(2));
  EXPECT_THAT(saved({.box = Box{{-1, 0, 0}, {1, 2, 3}}}), is_of(2));
  EXPECT_THAT(saved({.isolated = {"/Room/Chair"}}), is_of(2));
  EXPECT_THAT(saved({.section = Section({1, 2, 3}, {0, -7, 0})}), is_of(1));
}

}  // namespace
}  // namespace bspwalk::testing
