#include <fmt/core.h>

#include "geometry/clipping.h"
#include "teach/tools/cards.h"

namespace bspwalk {
namespace {

using Phase = BuildSteps::Phase;
using Round = BuildStepper::Round;

constexpr std::size_t most_pieces_outlined = 400;
constexpr std::size_t most_pieces_numbered = 40;

constexpr std::array code{"build(polygons):", " weigh some candidate planes",
                          " make a node of the best", " sort by side, cutting any that cross",
                          " build(front ones); build(back ones)"};

std::vector<Point> ring_of(const Piece& piece) {
  std::vector<Point> ring;
  for (const PieceCorner& corner : piece.corners()) ring.push_back(*corner.position);
  return ring;
}

std::string name_of(const Round& round, const BuildStepper::Candidate& candidate) {
  const Index piece = candidate.choice.piece;
  return piece == no_index ? "dividing" : fmt::format("{}", round.pieces[piece].polygon + 1);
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

void number_pieces(const Round& round, const Picker& picker, Overlay& overlay) {
  if (round.pieces.size() > most_pieces_numbered) return;
  for (const Piece& piece : round.pieces) {
    const std::vector<Point> ring = ring_of(piece);
    const std::string number = std::to_string(piece.polygon + 1);
    if (tag_where_seen(picker, piece.polygon, ring, number, overlay)) continue;
    Point centre(0);
    for (const Point point : ring) centre += point / static_cast<double>(ring.size());
    overlay.tag(centre, number, theme::muted);
  }
}

/// The first cell is at the left; the others are set right, in equal columns.
void row_of(std::span<const std::string> cells, ImU32 color) {
  const ImVec2 start = ImGui::GetItemRectMin();
  const float width = ImGui::GetWindowWidth() - em(1.1F);
  const float left = ImGui::GetWindowPos().x + em(0.25F);
  const float top = (start.y + ImGui::GetItemRectMax().y - em(1)) / 2;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const float right = width * static_cast<float>(i + 1) / static_cast<float>(cells.size());
    const float x = i == 0 ? 0 : right - ImGui::CalcTextSize(cells[i].c_str()).x;
    ImGui::GetWindowDrawList()->AddText({left + x, top}, color, cells[i].c_str());
  }
}

void begin_table(std::span<const std::string> headings) {
  ImGui::BeginChild("headings", {0, em(1)});
  ImGui::Dummy({1, em(1)});
  row_of(headings, theme::muted);
  ImGui::EndChild();
  ImGui::BeginChild("rows", {0, std::max(ImGui::GetContentRegionAvail().y, em(3))});
}

std::string cost_of(const BuildStepper::Candidate& candidate) {
  if (!candidate.cost) return "–";
  const double size = std::abs(*candidate.cost);
  if (*candidate.cost >= 1e5) return "huge";
  return fmt::format("{:.{}g}", *candidate.cost, size < 100 || size >= 1e5 ? 2 : 5);
}

void show_candidates(BuildSteps& steps, const Scene& scene, Overlay& overlay) {
  const Round& round = steps.round();
  begin_table(std::to_array<std::string>({"Plane", "Cuts", "Front", "Back", "Cost"}));
  std::optional<Index> clicked;
  for (Index i = 0; i < count_of(round.candidates); ++i) {
    const BuildStepper::Candidate& candidate = round.candidates[i];
    ImGui::PushID(static_cast<int>(i));
    if (ImGui::Selectable("##row", i == round.chosen && steps.phase() != Phase::weigh)) clicked = i;
    ImGui::PopID();
    if (!ImGui::IsItemVisible()) continue;
    if (ImGui::IsItemHovered()) draw_plane(candidate.plane, round.cell, scene, ink::eye, overlay);
    row_of(std::array{name_of(round, candidate), ui::grouped(candidate.sides.cut),
                      ui::grouped(candidate.sides.front), ui::grouped(candidate.sides.back),
                      cost_of(candidate)},
           theme::text);
  }
  ImGui::EndChild();
  if (clicked) steps.choose(*clicked);
}

void show_outcomes(BuildSteps& steps) {
  const auto row = [](const std::string& name, const BuildSteps::Outcome& outcome, ImU32 color) {
    ImGui::Dummy({1, em(1)});
    row_of(std::array{name, ui::grouped(outcome.fragments), ui::grouped(outcome.height)}, color);
  };
  begin_table(std::to_array<std::string>({"Splitter", "Fragments", "Height"}));
  row(steps.is_overruled() ? "yours" : "this tree", steps.outcome(), ink::eye);
  for (const BuildSteps::Outcome& rival : steps.rivals()) row(rival.splitter, rival, theme::text);
  ImGui::EndChild();
}

std::string account_of(BuildSteps& steps) {
  const Round& round = steps.round();
  if (steps.phase() == Phase::done)
    return fmt::format("Done: {} nodes.", ui::grouped(steps.node() + 1));
  const std::string node = fmt::format("Node {}: ", ui::grouped(steps.node() + 1));
  if (round.pieces.size() == 1) return node + "one polygon, so a leaf.";
  if (steps.phase() == Phase::weigh) {
    return node + fmt::format("{} polygons.{}", ui::grouped(round.pieces.size()),
                              steps.is_small() ? " Pick one, or step." : "");
  }
  const BuildStepper::Candidate& chosen = round.candidates[round.chosen];
  if (steps.phase() == Phase::choose) {
    const std::string who = round.chosen == 0 ? "the splitter takes " : "you take ";
    return node + who +
           (chosen.choice.piece == no_index ? "a dividing plane." : name_of(round, chosen) + ".");
  }
  return node + fmt::format("{} cut, so {} pieces in all.", ui::grouped(round.counts.cut),
                            ui::grouped(round.fragments));
}

void splitter_list(Settings& settings, const std::string& current) {
  if (!ui::begin_drop_down("Splitter", current.c_str())) return;
  for (const Splitter& splitter : splitters()) {
    if (!splitter.choose) continue;
    if (ImGui::Selectable(splitter.name, current == splitter.name))
      settings.build.splitter = splitter.name;
    ui::tooltip(splitter.help);
  }
  ImGui::EndCombo();
}

}  // namespace

void stepper_card(Tools& tools, Settings& settings, Overlay& overlay) {
  const Scene& scene = *tools.model().scene;
  splitter_list(settings, tools.build_steps().splitter());
  const Jump jump = transport(tools, tools.build_steps().is_small());
  BuildSteps& steps = tools.build_steps();
  if (jump != Jump::none) steps.go_to(jump == Jump::start ? 0 : no_index);

  const Phase phase = steps.phase();
  const Round& round = steps.round();
  if (phase == Phase::done) {
    ui::text(account_of(steps));
    return show_outcomes(steps);
  }
  const bool is_leaf = round.pieces.size() == 1;
  pseudocode(code, is_leaf ? 2 : static_cast<int>(phase) + 1,
             phase == Phase::cut && !is_leaf ? 2 : 1);
  ui::paragraph(account_of(steps));
  legend(ink::front, "front");
  legend(ink::back, "back");
  legend(ink::cut, "cut");
  legend(ink::chosen, "plane");
  ImGui::NewLine();

  overlay.cover(tools.layer(0));
  if (phase != Phase::weigh) draw_plane(round.plane, round.cell, scene, ink::chosen, overlay);
  draw_pieces(round, phase, overlay);
  number_pieces(round, tools.picker(), overlay);
  show_candidates(steps, scene, overlay);
}

}  // namespace bspwalk
