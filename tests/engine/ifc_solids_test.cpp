// Areas and volumes are from the textbook: Pappus's theorems serve for most.

#include "support/ifc_files.h"

namespace bspwalk::testing {
namespace {

using std::numbers::pi;
/// What chords lose of a curved solid's area.
constexpr double round_share = 0.006;
/// The corner that a fillet of radius 1 cuts off or fills in, and how it shortens an outline.
constexpr double fillet_area = 1 - pi / 4;
constexpr double fillet_length = 2 - pi / 2;

class IfcSolids : public Ifc {
 protected:
  template <class... Sizes>
  std::string profile(const std::string& kind, const Sizes&... sizes) {
    return add(kind + "PROFILEDEF", ".AREA.,$", sizes...);
  }
  std::string at(double x, double y) { return add("AXIS2PLACEMENT2D", point({x, y, 0}), "$"); }
  std::string extruded(const std::string& section) {
    return add("EXTRUDEDAREASOLID", section, "$,#3,1.");
  }
  void expect_profile(const std::string& section, double area, double perimeter,
                      double share = 1e-9) {
    SCOPED_TRACE(section);
    expect_solid(extruded(section), 2 * area + perimeter, area, share);
  }
  void expect_outline(const std::string& curve, double area, double perimeter,
                      double share = round_share) {
    expect_profile(profile("ARBITRARYCLOSED", curve), area, perimeter, share);
  }
  std::string segment(const std::string& curve, const char* sense = ".T.") {
    return add("COMPOSITECURVESEGMENT", ".CONTINUOUS.", sense, curve);
  }
  std::string rectangle(Point2 low, Point2 high) {
    return polyline({{low, 0}, {high.x, low.y, 0}, {high, 0}, {low.x, high.y, 0}, {low, 0}});
  }
  std::string arc(const std::string& conic, double from, double to, const char* sense = ".T.") {
    return add("TRIMMEDCURVE", conic,
               fmt::format("(IFCPARAMETERVALUE({})),(IFCPARAMETERVALUE({}))", from, to), sense,
               ".PARAMETER.");
  }
};

TEST_F(IfcSolids, PlainAndHollowProfiles) {
  expect_profile(profile("RECTANGLE", "$", 4, 2), 8, 12);
  expect_profile(profile("ROUNDEDRECTANGLE", "$", 4, 2, 0.5), 8 - fillet_area,
                 12 - 2 * fillet_length, 1e-3);
  expect_profile(profile("ROUNDEDRECTANGLE", "$", 4, 2, 1), 4 + pi, 4 + 2 * pi, 1e-3);
  expect_profile(profile("RECTANGLEHOLLOW", "$", 4, 2, 0.5, "$,$"), 5, 20);
  expect_profile(profile("RECTANGLEHOLLOW", "$", 4, 2, 0.5, 0.5, 1), 4 + pi - 2 - pi / 4,
                 8 + 3 * pi, 1e-3);
  expect_profile(profile("CIRCLE", "$", 1), pi, 2 * pi, 1e-3);
  expect_profile(profile("CIRCLEHOLLOW", "$", 1, 0.001), pi * 0.001999, 2 * pi * 1.999, 1e-3);
  expect_profile(profile("ELLIPSE", "$", 2, 4), 8 * pi, 19.3769, 1e-3);
  expect_profile(profile("TRAPEZIUM", "$", 2, 2, 4, 3), 8, 14);
  expect_bounds(read(), {-2.5, -2, 0}, {2.5, 2, 1});
}

TEST_F(IfcSolids, SteelSectionsAreCentredOnTheirBounds) {
  struct Section {
    const char* kind;
    const char* sizes;
    double area;
    double perimeter;
  };
  for (const auto& [kind, sizes, area, perimeter] :
       {Section{"LSHAPE", "8.,4.,1.,$,$,$", 11, 24},
        Section{"TSHAPE", "8.,4.,1.,2.,$,$,$,$,$", 14, 24},
        Section{"USHAPE", "8.,4.,1.,2.,$,$,$", 20, 30}, Section{"CSHAPE", "8.,4.,1.,2.,$", 16, 34},
        Section{"ISHAPE", "4.,8.,1.,2.,$", 20, 30}, Section{"ZSHAPE", "8.,2.5,1.,2.,$,$", 14, 24},
        Section{"ASYMMETRICISHAPE", "4.,8.,1.,2.,$,2.,1.,$,0.7", 15, 26},
        Section{"CRANERAILFSHAPE", "8.,4.,$,2.,2.,1.,2.,2.,$", 20, 30},
        Section{"CRANERAILASHAPE", "8.,4.,$,2.,2.,2.,1.,3.,1.,1.,1.,$", 13, 26}}) {
    SCOPED_TRACE(kind);
    expect_profile(profile(kind, at(2, 4), sizes), area, perimeter);
    expect_bounds(read(), Point(0), {4, 8, 1});
  }
}

TEST_F(IfcSolids, SteelSectionsHaveTheirFilletsAndSlopes) {
  // Root fillets of 1 add area, and edge radii of 0.5 take it away.
  const auto expect = [&](const char* kind, const char* sizes, double area, double perimeter,
                          int roots, int edges) {
    expect_profile(profile(kind, "$", sizes), area + (roots - edges / 4.0) * fillet_area,
                   perimeter - (roots + edges / 2.0) * fillet_length, 2e-4);
  };
  expect("ISHAPE", "4.,8.,1.,2.,1.,0.5,$", 20, 30, 4, 4);
  expect("LSHAPE", "8.,4.,1.,1.,0.5,$", 11, 24, 1, 2);
  expect("USHAPE", "8.,4.,1.,2.,1.,0.5,$", 20, 30, 2, 2);
  expect("TSHAPE", "8.,4.,1.,2.,1.,0.5,0.5,$,$", 14, 24, 2, 4);
  expect("ZSHAPE", "8.,2.5,1.,2.,1.,0.5", 14, 24, 2, 2);
  // Flanges 2 thick half way across, and so from 1.5 at the tip to 2.25 at the web.
  expect_profile(profile("USHAPE", "$,8.,4.,1.,2.,$,$", std::atan(0.25)), 8 + 2 * 3 * 1.875,
                 8 + 8 + 3 + 3.5 + 2 * std::hypot(3, 0.75));
}

TEST_F(IfcSolids, DerivedMirroredCompositeAndCentreLineProfiles) {
  const std::string angle = profile("LSHAPE", at(2, 4), "8.,4.,1.,$,$,$");
  const std::string stretch =
      add("CARTESIANTRANSFORMATIONOPERATOR2DNONUNIFORM", direction({-1, 0, 0}),
          direction({0, 1, 0}), point({1, 0, 0}), 2, 3);
  expect_profile(profile("DERIVED", angle, stretch, "$"), 66, 64);
  expect_bounds(read(), {-7, 0, 0}, {1, 24, 1});
  expect_profile(profile("MIRRORED", angle, "*,$"), 11, 24);
  expect_bounds(read(), {-4, 0, 0}, {0, 8, 1});
  expect_profile(profile("COMPOSITE", list(angle, profile("RECTANGLE", at(-3, 0), 1, 1)), "$"), 12,
                 28);
  expect_profile(profile("CENTERLINE", polyline({{0, 0, 0}, {1, 0, 0}, {1, 1, 0}}), 0.1), 0.2, 4.2);
  expect_profile(profile("CENTERLINE", rectangle({0, 0}, {1, 1}), 0.1), 0.4, 8);
}

TEST_F(IfcSolids, VoidsMayMeetTheOutlineOrEachOther) {
  const auto with_voids = [&](const std::string& voids) {
    return add("ARBITRARYPROFILEDEFWITHVOIDS", ".AREA.,$", rectangle({0, 0}, {6, 4}), voids);
  };
  expect_profile(with_voids(list(rectangle({1, 1}, {2, 3}), rectangle({3, 1}, {5, 2}))), 20, 32);
  expect_profile(with_voids(list(rectangle({1, 0}, {2, 3}))), 21, 26);
  expect_profile(with_voids(list(rectangle({1, -1}, {2, 5}))), 20, 26);
  expect_profile(with_voids(list(rectangle({1, 1}, {3, 3}), rectangle({2, 1}, {4, 3}))), 18, 30);
  expect_profile(with_voids(list(rectangle({7, 1}, {8, 3}))), 24, 20);
}

TEST_F(IfcSolids, TheSlitToAHoleIsNoEdge) {
  const Scene scene = read_shape(extruded(profile("RECTANGLEHOLLOW", "$", 4, 2, 0.5, "$,$")));
  int edges = 0;
  for (const Corner& corner : scene.mesh.corners) edges += is_in_the_file(corner.edge) ? 1 : 0;
  EXPECT_EQ(edges, 2 * 24);
}

TEST_F(IfcSolids, AnOutlineMayRunOnPastItsStart) {
  expect_outline(polyline({{0, 0, 0}, {2, 0, 0}, {2, 1, 0}, {0, 1, 0}, {0, 0, 0}, {2, 0, 0}}), 2, 6,
                 1e-9);
}

TEST_F(IfcSolids, IndexedCurvesHaveArcsEitherWayRound) {
  const std::string points = add("CARTESIANPOINTLIST2D", "((1.,0.),(0.6,0.8),(-1.,0.))");
  for (const char* segments : {"(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1)))",
                               "(IFCLINEINDEX((1,3)),IFCARCINDEX((3,2,1)))"}) {
    expect_outline(add("INDEXEDPOLYCURVE", points, segments, "$"), pi / 2, pi + 2);
    expect_bounds(read(), {-1, 0, 0}, {1, 1, 1});
  }
}

TEST_F(IfcSolids, TrimmedCurvesByParameterOrPointInEitherSense) {
  const std::string circle = add("CIRCLE", at(0, 0), 1);
  const std::string chord = polyline({{0, -1, 0}, {0, 0, 0}, {1, 0, 0}});
  const std::string by_points = add("TRIMMEDCURVE", circle, list(point({1, 0, 0})),
                                    list(point({0, -1, 0})), ".T.,.CARTESIAN.");
  for (const std::string& three_quarters :
       {segment(arc(circle, 0, 1.5 * pi)), segment(arc(circle, 0, -pi / 2)), segment(by_points),
        segment(arc(circle, 1.5 * pi, 0, ".F."), ".F."), segment(arc(circle, 0, 270)),
        segment(arc(circle, 1.5 * pi, 0, ".F."))}) {
    expect_outline(add("COMPOSITECURVE", list(three_quarters, segment(chord)), ".F."), 0.75 * pi,
                   1.5 * pi + 2);
  }
  expect_outline(circle, pi, 2 * pi);
  expect_outline(arc(circle, 0, 6.28319), pi, 2 * pi);

  const std::string line = add("LINE", "#2", add("VECTOR", direction({1, 0, 0}), 2));
  const std::string half = arc(add("ELLIPSE", at(0, 0), 2, 4), 0, pi);
  expect_outline(add("COMPOSITECURVE", list(segment(half), segment(arc(line, -1, 1))), ".F."),
                 4 * pi, 19.3769 / 2 + 4);
}

TEST_F(IfcSolids, SplinesAndOffsetCurves) {
  const std::string square = point_list({{1, 0, 0},
                                         {1, 1, 0},
                                         {0, 1, 0},
                                         {-1, 1, 0},
                                         {-1, 0, 0},
                                         {-1, -1, 0},
                                         {0, -1, 0},
                                         {1, -1, 0},
                                         {1, 0, 0}});
  const double w = std::sqrt(0.5);
  const std::string weights = list(1, w, 1, w, 1, w, 1, w, 1);
  const std::string circle =
      add("RATIONALBSPLINECURVEWITHKNOTS", 2, square,
          ".UNSPECIFIED.,.T.,.F.,(3,2,2,2,3),(0.,1.,2.,3.,4.),.UNSPECIFIED.", weights);
  expect_outline(circle, pi, 2 * pi, 1e-3);
  expect_outline(add("RATIONALBEZIERCURVE", 2, square, ".UNSPECIFIED.,.T.,.F.", weights), pi,
                 2 * pi, 1e-3);
  expect_outline(arc(circle, 3, 1), pi / 2, pi + 2);
  expect_bounds(read(), {0, -1, 0}, {1, 1, 1});
  // Archimedes: a parabola's segment is two thirds of its control triangle.
  expect_outline(add("BSPLINECURVEWITHKNOTS", 2, point_list({{-1, 0, 0}, {0, 2, 0}, {1, 0, 0}}),
                     ".UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED."),
                 4.0 / 3, 2 + std::sqrt(5) + std::asinh(2) / 2, 1e-3);
  expect_outline(add("OFFSETCURVE2D", rectangle({0, 0}, {4, 3}), 1, ".F."), 2, 6, 1e-9);
}

TEST_F(IfcSolids, ChordsKeepToTheStatedToleranceInAnyUnit) {
  for (const double radius : {0.01, 0.1, 1.0, 10.0, 300.0}) {
    for (const double scale : {1.0, 1000.0}) {
      if (scale == 1) unit = metres;
      if (scale == 1000) unit = "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)";
      items = extruded(profile("CIRCLE", "$", radius * scale));
      const double sides = read().face_count - 2;
      const double allowed = std::max(1e-3, 1e-4 * radius);
      EXPECT_LE(radius * (1 - std::cos(pi / sides)), allowed);
      EXPECT_GE(sides, radius < 0.025 ? 16 : 24);
      EXPECT_TRUE(sides <= 24 || radius * (1 - std::cos(pi / (sides - 4))) > allowed) << "no finer";
    }
  }
}

TEST_F(IfcSolids, ExtrusionsMaySlantRunBackwardOrTaper) {
  const std::string square = profile("RECTANGLE", "$", 2, 2);
  expect_solid(add("EXTRUDEDAREASOLID", square, "$", direction({3, 0, -4}), 5), 8 + 20 + 16, 16);
  const auto tapered = [&](const std::string& start, const std::string& end) {
    return add("EXTRUDEDAREASOLIDTAPERED", start, "$,#3,4.", end);
  };
  expect_solid(tapered(profile("RECTANGLE", "$", 8, 8), square), 68 + 100, 112);
  expect_solid(tapered(profile("CIRCLE", "$", 4), profile("CIRCLE", "$", 1)), 17 * pi + 25 * pi,
               28 * pi, 1e-3);
  const std::string five_corners =
      polyline({{-1, -1, 0}, {0, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}});
  expect_solid(tapered(square, profile("ARBITRARYCLOSED", five_corners)), 40, 16);
}

TEST_F(IfcSolids, RevolutionsWholePartialAndTapered) {
  const std::string axis = add("AXIS1PLACEMENT", "#2", direction({0, 1, 0}));
  const std::string square = profile("RECTANGLE", at(3, 0), 2, 2);
  expect_solid(add("REVOLVEDAREASOLID", square, "$", axis, 2 * pi), 8 * 6 * pi, 4 * 6 * pi, 1e-3);
  expect_solid(add("REVOLVEDAREASOLID", square, "$", axis, pi / 2), 8 + 12 * pi, 6 * pi, 1e-3);
  expect_bounds(read(), {0, -1, -4}, {4, 1, 0});
  expect_solid(add("REVOLVEDAREASOLID", profile("RECTANGLE", at(1, 0), 2, 2), "$", axis, pi),
               8 + 8 * pi, 4 * pi, 1e-3);
  const Scene horn = read_shape(
      add("REVOLVEDAREASOLIDTAPERED", square, "$", axis, pi, profile("RECTANGLE", at(3, 0), 1, 1)));
  EXPECT_NEAR(horn.to_file(horn.bounds.low).x, -3.5, 0.01);
}

TEST_F(IfcSolids, Primitives) {
  expect_solid(add("CSGSOLID", box(Point(1), {4, 3, 2})), 22, 6);
  expect_bounds(read(), Point(1), {4, 3, 2});
  expect_solid(add("RECTANGULARPYRAMID", "#4", 6, 6, 4), 96, 48);
  expect_solid(add("RIGHTCIRCULARCONE", "#4", 4, 3), 24 * pi, 12 * pi, 1e-3);
  expect_solid(add("RIGHTCIRCULARCYLINDER", "#4", 4, 3), 42 * pi, 36 * pi, 1e-3);
  expect_solid(add("SPHERE", "#4", 0.5), pi, pi / 6, round_share);
}

TEST_F(IfcSolids, DisksSweptRoundCornersAndArcs) {
  const auto expect_pipe = [&](const std::string& solid, double length, double inner,
                               bool ends = true) {
    const double section = pi * (0.04 - inner * inner);
    expect_solid(solid, 2 * pi * (0.2 + inner) * length + (ends ? 2 * section : 0),
                 section * length, round_share);
  };
  const std::string corner = polyline({{0, 0, 0}, {3, 0, 0}, {3, 2, 0}, {3, 2, 2}});
  expect_pipe(add("SWEPTDISKSOLID", corner, "0.2,$,$,$"), 7, 0);
  expect_pipe(add("SWEPTDISKSOLID", corner, "0.2,0.1,0.5,2."), 3.5, 0.1);
  expect_pipe(add("SWEPTDISKSOLID", corner, "0.2,$,0.,1."), 7, 0);
  expect_pipe(add("SWEPTDISKSOLIDPOLYGONAL", corner, "0.2,$,$,$,0.5"), 7 - fillet_length, 0);
  const std::string circle = add("CIRCLE", "#4", 2);
  expect_pipe(add("SWEPTDISKSOLID", circle, "0.2,$,$,$"), 4 * pi, 0, false);
  expect_pipe(add("SWEPTDISKSOLID", circle, "0.2,$,0.", pi / 2), pi, 0);
  expect_bounds(read(), {0, 0, -0.2}, {2.2, 2.2, 0.2});
  const std::string skew = polyline({{0, 0, 0}, {3, 0, 0}, {3, 3, 0}, {3, 3, 3}, {0, 0, 0}});
  const double length = 9 + std::sqrt(27);  // It must twist to meet itself, which pinches it.
  expect_solid(add("SWEPTDISKSOLID", skew, "0.2,$,$,$"), 0.4 * pi * length, 0.04 * pi * length,
               0.02);
}

TEST_F(IfcSolids, AProfilesXAxisFollowsItsReference) {
  const std::string kerb = profile("RECTANGLE", at(0.2, 0), 0.4, 0.2);
  const std::string path = polyline({{0, 0, 0}, {4, 0, 0}, {4, 3, 0}});
  for (const std::string& solid :
       {add("FIXEDREFERENCESWEPTAREASOLID", kerb, "$", path, "$,$,#3"),
        add("SURFACECURVESWEPTAREASOLID", kerb, "$", path, "0.,2.", add("PLANE", "#4"))}) {
    expect_solid(solid, 1.2 * 7 + 0.16, 0.08 * 7);
    expect_bounds(read(), {0, -0.1, 0}, {4.1, 3, 0.4});
  }
  expect_solid(add("SURFACECURVESWEPTAREASOLID", kerb, "$", add("CIRCLE", "#4", 2), "$,$",
                   add("CYLINDRICALSURFACE", "#4", 2)),
               1.2 * 4.4 * pi, 0.08 * 4.4 * pi, 1e-3);
  expect_solid(add("SECTIONEDSPINE", path, list(kerb, kerb), list("#4", frame({0, 0, 2}))), 2.56,
               0.16);
}

TEST_F(IfcSolids, BooleanResultsAndHalfSpaces) {
  const std::string a = box(Point(0), Point(2));
  const std::string b = box(Point(1), Point(3));
  expect_solid(add("BOOLEANRESULT", ".UNION.", a, b), 42, 15);
  expect_solid(add("BOOLEANRESULT", ".INTERSECTION.", a, b), 6, 1);
  expect_solid(add("BOOLEANRESULT", ".DIFFERENCE.", a, b), 24, 7);
  const auto clipped = [&](const std::string& half) {
    return add("BOOLEANCLIPPINGRESULT", ".DIFFERENCE.", a, half);
  };
  const std::string level = add("PLANE", frame({9, 9, 0.5}));
  expect_solid(clipped(add("HALFSPACESOLID", level, ".F.")), 12, 2);
  expect_solid(clipped(add("HALFSPACESOLID", level, ".T.")), 20, 6);
  expect_solid(add("BOOLEANRESULT", ".INTERSECTION.", add("HALFSPACESOLID", level, ".T."), a), 12,
               2);
  expect_solid(clipped(add("HALFSPACESOLID", add("PLANE", frame({0, 0, 1e6})), ".F.")), 24, 8);
  expect_solid(clipped(add("POLYGONALBOUNDEDHALFSPACE", level, ".F.", frame({1, 0, 50}),
                           rectangle({0, 0}, {1, 2}))),
               21, 5);
  EXPECT_EQ(read().face_count, 8) << "coplanar pieces are merged";
}

TEST_F(IfcSolids, AChainOfCutsMayBeLongerThanAnyNesting) {
  std::string comb = box(Point(0), {601, 1, 1});
  for (int i = 0; i < 300; ++i) {
    comb = add("BOOLEANRESULT", ".DIFFERENCE.", comb, box({2 * i + 1, 0, 0.5}, {2 * i + 2, 1, 1}));
  }
  expect_solid(comb, 4 * 601 + 2, 601 - 150);
}

TEST_F(IfcSolids, AWholesOpeningsGoThroughItsParts) {
  unit = metres;
  items = box({0, 0, 0}, {4, 1, 3});
  const std::string wall = add("WALL", "'a',$,$,$,$,$,$,$,$");
  add("RELAGGREGATES", "'r',$,$,$", wall, "(#7)");
  add("RELVOIDSELEMENT", "'v',$,$,$", wall, "#50");
  const std::string hole = "#40=IFCBLOCK(" + frame({1, -1, 1}) + ",1.,3.,1.);";
  EXPECT_NEAR(total_area(read(hole + product(50, "IFCOPENINGELEMENT", "Body", 40))), 40, 1e-9);
}

TEST_F(IfcSolids, ACutThatFailsLeavesTheElementWholeAndNamesIt) {
  unit = metres;
  const std::string cube = box(Point(0), Point(1));
  for (const std::string& cutter : {add("SECTIONEDSURFACE", "$"), box(Point(0.5), Point(1e15))}) {
    items = add("BOOLEANRESULT", ".DIFFERENCE.", cube, cutter);
    const Scene scene = read();
    EXPECT_NEAR(total_area(scene), 6, 1e-9);
    EXPECT_THAT(scene.warnings, ::testing::ElementsAre(::testing::StartsWith(
                                    "could not make a cut in \"Wall North side\": ")));
  }
}

TEST_F(IfcSolids, GridPlacementWithOffsetsOnATurnedGrid) {
  const std::string across = add("GRIDAXIS", "'1'", polyline({{0, 4, 0}, {1, 4, 0}}), ".T.");
  const std::string along = add("GRIDAXIS", "'A'", polyline({{6, 0, 0}, {6, 9, 0}}), ".F.");
  const std::string grid_place =
      add("LOCALPLACEMENT", "$", frame({100, 0, 0}, {0, 0, 1}, {0, 1, 0}));
  add("GRID", "'g',$,$,$,$", grid_place, "$", list(across), list(along), "$");
  const std::string crossing = add("VIRTUALGRIDINTERSECTION", list(across, along), "(1.,0.5,2.)");
  const std::string column = box(Point(0), {2, 1, 1});
  for (const std::string& attributes :
       {crossing + ",$", fmt::format("{},{},$", grid_place, crossing)}) {
    placement = add("GRIDPLACEMENT", attributes);
    expect_bounds(read_shape(column), {94, 6.5, 2}, {95, 8.5, 3});
  }
  placement = add("GRIDPLACEMENT", crossing, direction({0, 1, 0}));
  expect_bounds(read_shape(column), {93, 5.5, 2}, {95, 6.5, 3});
}

}  // namespace
}  // namespace bspwalk::testing
