#include "geometry/delaunay.h"
#include "support/ifc_files.h"

namespace bspwalk::testing {
namespace {

using std::numbers::pi;
constexpr double curved_share = 0.004;

class IfcBreps : public Ifc {
 protected:
  std::string vertex(Point p) { return add("VERTEXPOINT", point(p)); }
  std::string edge(Point from, Point to, const std::string& curve) {
    return add("EDGECURVE", vertex(from), vertex(to), curve, ".T.");
  }
  std::string straight(Point from, Point to) {
    return edge(from, to, add("LINE", point(from), add("VECTOR", direction(to - from), 1)));
  }
  /// Anticlockwise about `axis`; all the way round if the ends are the same.
  std::string arc(Point centre, Vector axis, Point from, Point to) {
    return edge(from, to,
                add("CIRCLE", frame(centre, axis, from - centre), glm::distance(from, centre)));
  }
  std::string rim(double radius, double z) {
    return arc({0, 0, z}, {0, 0, 1}, {radius, 0, z}, {radius, 0, z});
  }
  std::string with(const std::string& curve) { return add("ORIENTEDEDGE", "*,*", curve, ".T."); }
  std::string against(const std::string& curve) { return add("ORIENTEDEDGE", "*,*", curve, ".F."); }
  template <class... Edges>
  std::string loop(const Edges&... edges) {
    return add("FACEBOUND", add("EDGELOOP", list(edges...)), ".T.");
  }
  template <class... Loops>
  std::string face(const std::string& surface, const Loops&... loops) {
    return add("ADVANCEDFACE", list(loops...), surface, ".T.");
  }
  template <class... Loops>
  std::string flat(const Loops&... loops) {
    return face(add("PLANE", "#4"), loops...);
  }
  template <class... Faces>
  std::string brep(const Faces&... faces) {
    return add("ADVANCEDBREP", add("CLOSEDSHELL", list(faces...)));
  }
  std::string open_profile(const std::string& curve) {
    return add("ARBITRARYOPENPROFILEDEF", ".CURVE.,$", curve);
  }
};

TEST_F(IfcBreps, ACylinderWithASeamOrWithoutOrInHalvesOnAnyKindOfSurface) {
  const std::string bottom = rim(1, 0);
  const std::string top = rim(1, 2);
  const std::string seam = straight({1, 0, 0}, {1, 0, 2});
  const std::string ends = flat(loop(against(bottom))) + "," + flat(loop(with(top)));
  for (const std::string& surface :
       {add("CYLINDRICALSURFACE", frame({0, 0, 7}, {0, 0, 1}, {1, 2, 0}), 1),
        add("SURFACEOFLINEAREXTRUSION", open_profile(add("CIRCLE", "#4", 1)), "$,#3,1."),
        add("SURFACEOFREVOLUTION",
            open_profile(add("LINE", point({1, 0, 0}), add("VECTOR", "#3,1."))), "$",
            add("AXIS1PLACEMENT", "#2,#3"))}) {
    for (const std::string& side :
         {face(surface, loop(with(bottom)), loop(against(top))),
          face(surface, loop(with(bottom), with(seam), against(top), against(seam))),
          face(surface, loop(with(bottom), with(seam), with(top), against(seam)))}) {
      SCOPED_TRACE(side);
      expect_solid(brep(side, ends), 6 * pi, 2 * pi, curved_share);
    }
    const std::string half = face(
        surface, loop(with(arc(Point(0), {0, 0, 1}, {1, 0, 0}, {-1, 0, 0})),
                      with(straight({-1, 0, 0}, {-1, 0, 2})),
                      against(arc({0, 0, 2}, {0, 0, 1}, {1, 0, 2}, {-1, 0, 2})), against(seam)));
    const Scene scene = read_shape(half);
    EXPECT_NEAR(total_area(scene), 2 * pi, 2 * pi * curved_share);
    expect_bounds(scene, {-1, 0, 0}, {1, 1, 2}, 2e-3);
  }
}

TEST_F(IfcBreps, AHoleInACylinderMayLieAcrossItsSeam) {
  const double c = std::sqrt(0.75);
  const std::string window =
      loop(against(arc({0, 0, 0.5}, {0, 0, 1}, {c, -0.5, 0.5}, {c, 0.5, 0.5})),
           with(straight({c, -0.5, 0.5}, {c, -0.5, 1.5})),
           with(arc({0, 0, 1.5}, {0, 0, 1}, {c, -0.5, 1.5}, {c, 0.5, 1.5})),
           with(straight({c, 0.5, 1.5}, {c, 0.5, 0.5})));
  const std::string tube = face(add("CYLINDRICALSURFACE", "#4", 1), window, loop(with(rim(1, 0))),
                                loop(against(rim(1, 2))));
  EXPECT_NEAR(total_area(read_shape(tube)), 4 * pi - pi / 3, 0.01);
}

TEST_F(IfcBreps, SpheresWholeOrCutAnyWayAboutTheirPoles) {
  const std::string base = rim(0.8, 0.6);
  for (const Vector axis :
       {Vector(0, 0, 1), Vector(0, 0, -1), Vector(0, 1, 0), Vector(0, 0.8, 0.6), Vector(1, 2, 3)}) {
    SCOPED_TRACE(fmt::format("{} {} {}", axis.x, axis.y, axis.z));
    const std::string ball = add("SPHERICALSURFACE", frame(Point(0), axis), 1);
    expect_solid(brep(face(ball, add("FACEBOUND", add("VERTEXLOOP", vertex({0, 0, 1})), ".T."))),
                 4 * pi, 4 * pi / 3, curved_share);
    const double cap = pi * 0.16 * 2.6 / 3;
    expect_solid(brep(face(ball, loop(with(base))), flat(loop(against(base)))),
                 0.8 * pi + 0.64 * pi, cap, curved_share);
    expect_solid(brep(face(ball, loop(against(base))), flat(loop(with(base)))),
                 3.2 * pi + 0.64 * pi, 4 * pi / 3 - cap, curved_share);
    const std::string octant = loop(with(arc(Point(0), {0, 0, 1}, {1, 0, 0}, {0, 1, 0})),
                                    with(arc(Point(0), {1, 0, 0}, {0, 1, 0}, {0, 0, 1})),
                                    with(arc(Point(0), {0, 1, 0}, {0, 0, 1}, {1, 0, 0})));
    EXPECT_NEAR(total_area(read_shape(face(ball, octant))), pi / 2, curved_share * pi / 2);
  }
}

TEST_F(IfcBreps, AConeAndAPipesElbow) {
  const std::string slope = add("LINE", point({3, 0, 0}), add("VECTOR", direction({-3, 0, 4}), 1));
  const std::string cone =
      add("SURFACEOFREVOLUTION", open_profile(slope), "$", add("AXIS1PLACEMENT", "#2,#3"));
  const std::string base = rim(3, 0);
  const std::string seam = straight({3, 0, 0}, {0, 0, 4});
  for (const std::string& side : {loop(with(base)), loop(with(base), with(seam), against(seam))}) {
    expect_solid(brep(face(cone, side), flat(loop(against(base)))), 24 * pi, 12 * pi, curved_share);
  }
  const std::string torus = add("TOROIDALSURFACE", "#4", 2, 0.5);
  const std::string start = arc({2, 0, 0}, {0, 1, 0}, {2.5, 0, 0}, {2.5, 0, 0});
  const std::string end = arc({0, 2, 0}, {-1, 0, 0}, {0, 2.5, 0}, {0, 2.5, 0});
  expect_solid(brep(face(torus, loop(with(start)), loop(against(end))), flat(loop(against(start))),
                    flat(loop(with(end)))),
               pi * pi + pi / 2, pi * pi / 4, curved_share);
  expect_solid(brep(face(torus, loop(against(start)), loop(with(end))), flat(loop(with(start))),
                    flat(loop(against(end)))),
               3 * pi * pi + pi / 2, 3 * pi * pi / 4, curved_share);
}

TEST_F(IfcBreps, SplineSurfacesRationalOrTwisted) {
  const double w = std::sqrt(0.5);
  const auto column = [&](Point2 at) { return point_list({{at, 0}, {at, 2}}); };
  const std::string quarter =
      add("RATIONALBSPLINESURFACEWITHKNOTS", "2,1",
          list(column({1, 0}), column({1, 1}), column({0, 1})),
          ".UNSPECIFIED.,.F.,.F.,.F.,(3,3),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.",
          list("(1.,1.)", list(w, w), "(1.,1.)"));
  const std::string outline = loop(with(arc(Point(0), {0, 0, 1}, {1, 0, 0}, {0, 1, 0})),
                                   with(straight({0, 1, 0}, {0, 1, 2})),
                                   against(arc({0, 0, 2}, {0, 0, 1}, {1, 0, 2}, {0, 1, 2})),
                                   against(straight({1, 0, 0}, {1, 0, 2})));
  EXPECT_NEAR(total_area(read_shape(face(quarter, outline))), pi, curved_share * pi);

  // z = xy over the unit square, whose edges are all straight.
  const Ring corners{{0, 0, 0}, {1, 0, 0}, {1, 1, 1}, {0, 1, 0}};
  const std::string saddle =
      add("BSPLINESURFACEWITHKNOTS", "1,1",
          list(point_list({corners[0], corners[3]}), point_list({corners[1], corners[2]})),
          ".UNSPECIFIED.,.F.,.F.,.F.,(2,2),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.");
  const Scene scene =
      read_shape(face(saddle, add("FACEOUTERBOUND", add("POLYLOOP", point_list(corners)), ".T.")));
  EXPECT_NEAR(total_area(scene), 1.28079, 1e-3);
  for (Index i = 0; i < count_of(scene.mesh.polygons); ++i) {
    const Point middle = scene.to_file(centroid_of(scene.mesh, i));
    EXPECT_NEAR(middle.z, middle.x * middle.y, 1.5e-3);
  }
}

TEST_F(IfcBreps, FacetedFacesHaveHolesAndSolidsHaveCavities) {
  const auto bound = [&](const Ring& ring) {
    return add("FACEBOUND", add("POLYLOOP", point_list(ring)), ".T.");
  };
  EXPECT_NEAR(
      total_area(read_shape(add("FACE", list(bound(square_at(0, 1)), bound(square_at(0, 2)))))), 12,
      1e-9);
  const auto shell = [&](const Box& extent) {
    std::vector<std::string> faces;
    for (const Ring& side : sides_of(extent)) faces.push_back(add("FACE", list(bound(side))));
    return add("CLOSEDSHELL", list(fmt::format("{}", fmt::join(faces, ","))));
  };
  expect_solid(
      add("FACETEDBREPWITHVOIDS", shell({Point(0), Point(3)}), list(shell({Point(1), Point(2)}))),
      60, 26);
}

TEST(Delaunay, CoversTheRingAndNoEdgeHasAPointInItsCircle) {
  Random random(1);
  for (int trial = 0; trial < 20; ++trial) {
    std::vector<Point2> ring(30);
    double area = 0;
    for (int i = 0; i < 30; ++i)
      ring[i] = random.between(5, 9) * Point2(std::cos(i * pi / 15), std::sin(i * pi / 15));
    for (int i = 0; i < 30; ++i) area += cross(ring[i], ring[(i + 1) % 30]) / 2;
    std::vector<Point2> inner;
    inner.reserve(49);
    for (int i = 0; i < 49; ++i) inner.emplace_back(i % 7 - 3, i / 7 - 3);
    const Triangulation mesh = delaunay(ring, inner, Progress());
    ASSERT_EQ(mesh.corners.size(), 3 * (28 + 2 * 49));
    const auto angle_facing = [&](Index edge) {
      const Point2 a = mesh.start_of(edge) - mesh.start_of(Triangulation::previous(edge));
      const Point2 b =
          mesh.start_of(Triangulation::next(edge)) - mesh.start_of(Triangulation::previous(edge));
      area -= cross(a, b) / 6;
      return std::atan2(cross(a, b), glm::dot(a, b));
    };
    std::vector<double> angles;
    for (const Index edge : indices_below(count_of(mesh.corners)))
      angles.push_back(angle_facing(edge));
    for (const Index edge : indices_below(count_of(angles))) {
      EXPECT_GT(angles[edge], 0);
      EXPECT_LT(angles[edge] + (mesh.twins[edge] == no_index ? 0 : angles[mesh.twins[edge]]),
                pi + 1e-6);
    }
    EXPECT_NEAR(area, 0, 1e-9);
  }
}

}  // namespace
}  // namespace bspwalk::testing
