#include <fmt/core.h>

#include "geometry/clipping.h"
#include "teach/tools/cards.h"
#include "ui/table.h"

namespace bspwalk {
namespace {

using Phase = BuildSteps::Phase;
using Round = BuildStepper::Round;

constexpr std::size_t most_pieces_outlined = 400;
constexpr std::size_t most_pieces_named = 40;

const std::array<CodeLine, 5> code{{{"build(polygons):"},
                                    {" weigh some candidate planes"},
                                    {" make a node of the best"},
                                    {" sort by side, cutting any that cross"},
                                    {" build(front ones); build(back ones)"}}};

std::vector<Point> ring_of(const Piece& piece) {
  std::vector<Point> ring;
  for (const PieceCorner& corner : piece.corners()) ring.push_back(*corner.position);
  return ring;
}

std::string name_of(const Scene& scene, const Round& round,
                    const BuildStepper::Candidate& candidate) {
  const Index piece = candidate.choice.piece;
  return piece == no_index ? "dividing" : polygon_name(scene, round.pieces[piece].polygon);
}

void draw_cut(const std::vector<Point>& ring, const Plane& plane, Overlay& overlay) {
  overlay.outline(ring, ink::cut);
  std::vector<Point> ends;
  for (const Point point : clipped(ring, plane)) {
    if (std::ranges::find(ring, point) == ring.end() || plane.distance(point) == 0)
      ends.push_back(point);
  }
  overlay.highlight(ends, ink::cut);
}

void draw_pieces(const Round& round, Phase phase, Overlay& overlay) {
  const bool outlines_all = round.pieces.size() <= most_pieces_outlined;
  std::size_t in_plane = 0;
  std::size_t cut = 0;
  for (std::size_t i = 0; i < round.pieces.size(); ++i) {
    const Side side = round.sides[i];
    if (side == Side::on && phase != Phase::weigh) {
      if (++in_plane <= most_pieces_outlined)
        overlay.outline(ring_of(round.pieces[i]), ink::chosen);
    } else if (side == Side::both && phase == Phase::cut) {
      if (++cut <= most_pieces_outlined) draw_cut(ring_of(round.pieces[i]), round.plane, overlay);
    } else if (outlines_all && phase != Phase::cut) {
      overlay.outline(ring_of(round.pieces[i]), faded(theme::text, 0.45F));
    }
  }
}

void name_pieces(Tools& tools, const Round& round, Overlay& overlay) {
  if (round.pieces.size() > most_pieces_named) return;
  const Picker picker = tools.picker();
  for (const Piece& piece : round.pieces) {
    overlay.tag_where_seen(picker, piece.polygon, ring_of(piece),
                           polygon_name(*tools.model().scene, piece.polygon));
  }
}

void show_candidates(BuildSteps& steps, const Scene& scene, Overlay& overlay) {
  const Round& round = steps.round();
  std::vector<ui::TableRow> rows;
  for (const BuildStepper::Candidate& candidate : round.candidates) {
    rows.push_back({name_of(scene, round, candidate), ui::abridged(candidate.sides.cut),
                    ui::abridged(candidate.sides.front), ui::abridged(candidate.sides.back),
                    candidate.cost ? ui::abridged(*candidate.cost) : "–"});
  }
  const auto pointed = ui::table({"Plane", "Cuts", "Front", "Back", "Cost"}, rows,
                                 steps.phase() == Phase::weigh ? rows.size() : round.chosen);
  if (!pointed) return;
  draw_plane(round.candidates[*pointed].plane, round.cell, scene, theme::muted, overlay);
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) steps.choose(*pointed);
}

void show_outcomes(BuildSteps& steps) {
  std::vector<ui::TableRow> rows;
  const auto add = [&](const std::string& name, const BuildSteps::Outcome& outcome) {
    rows.push_back({name, ui::grouped(outcome.fragments), ui::grouped(outcome.height)});
  };
  add(steps.is_overruled() ? "yours" : "this tree", steps.outcome());
  for (const BuildSteps::Outcome& rival : steps.rivals()) add(rival.splitter, rival);
  ui::table({"Splitter", "Fragments", "Height"}, rows, 0);
}

std::string account_of(BuildSteps& steps, const Scene& scene) {
  const Round& round = steps.round();
  if (round.pieces.size() == 1) return "One polygon is left here, so it is a leaf.";
  if (steps.phase() == Phase::weigh) {
    return fmt::format("{} polygons.{}", ui::grouped(round.pieces.size()),
                       steps.is_small() ? " Pick one, or step." : "");
  }
  const BuildStepper::Candidate& chosen = round.candidates[round.chosen];
  if (steps.phase() == Phase::choose) {
    return fmt::format(
        "{} {}.", round.chosen == 0 ? "The splitter takes" : "You take",
        chosen.choice.piece == no_index ? "a dividing plane" : name_of(scene, round, chosen));
  }
  return fmt::format("{} cut, so {} pieces in all.", ui::grouped(round.counts.cut),
                     ui::grouped(round.fragments));
}

void splitter_list(Tools& tools) {
  const std::string current = tools.build_steps().splitter();
  if (!ui::begin_drop_down("Splitter", current.c_str())) return;
  for (const Splitter& splitter : splitters()) {
    if (!splitter.choose) continue;
    if (ImGui::Selectable(splitter.name, current == splitter.name))
      tools.choose_splitter(splitter.name);
    ui::tooltip(splitter.help);
  }
  ImGui::EndCombo();
}

}  // namespace

void stepper_card(Tools& tools, Overlay& overlay) {
  const Scene& scene = *tools.model().scene;
  splitter_list(tools);
  transport(tools, tools.build_steps().is_small());
  BuildSteps& steps = tools.build_steps();
  const Phase phase = steps.phase();
  const Round& round = steps.round();
  if (phase == Phase::done) {
    ui::text(fmt::format("Done: {}.", ui::counted(steps.node() + 1, "node")));
    name_pieces(tools, steps.first_round(), overlay);
    return show_outcomes(steps);
  }
  const bool is_leaf = round.pieces.size() == 1;
  pseudocode(code, is_leaf ? 2 : static_cast<int>(phase) + 1,
             phase == Phase::cut && !is_leaf ? 2 : 1);
  ui::paragraph(account_of(steps, scene));
  // Only then have the polygons given up their own colours for the legend's.
  if (phase == Phase::cut) {
    legend({{ink::front, "front"}, {ink::back, "back"}, {ink::cut, "cut"}, {ink::chosen, "plane"}});
  } else {
    ImGui::NewLine();
  }

  if (tools.has_tint()) overlay.cover(tools.layer(0));
  if (phase != Phase::weigh) draw_plane(round.plane, round.cell, scene, ink::chosen, overlay);
  draw_pieces(round, phase, overlay);
  // Many tags would hide the cuts.
  if (phase != Phase::cut || round.pieces.size() <= 8) name_pieces(tools, round, overlay);
  show_candidates(steps, scene, overlay);
}

}  // namespace bspwalk
