#include <nlohmann/json.hpp>

#include "publish/edition.h"

namespace bspwalk::publishing {
namespace {

using Json = nlohmann::ordered_json;

template <class Table>
Json choices_of(const Table& table) {
  Json choices = Json::array();
  for (const auto& row : table) choices.push_back({{"name", row.name}, {"help", row.help}});
  return choices;
}

}  // namespace

std::string manifest_json(const std::string& title, const Edition& edition,
                          std::span<const std::string> pictures) {
  const page::Publication& publication = edition.publication;
  const TreeStats& stats = publication.model.stats;
  Json manifest{
      {"title", title},
      {"views", Json::array()},
      {"tours", edition.tour_names},
      {"storeys", edition.storey_names},
      {"flies", publication.opening.settings.navigation == Navigation::fly},
      {"navigations", choices_of(navigations)},
      {"orders", choices_of(orders)},
      {"culls", choices_of(cull_modes)},
      {"flightViews", choices_of(flight_views)},
      {"pictureBytes", Json::array()},
      {"tree",
       {{"polygons", stats.input_polygons},
        {"fragments", stats.fragments},
        {"splits", stats.splits},
        {"nodes", stats.nodes},
        {"height", stats.height},
        {"growth", stats.growth}}},
  };
  for (const NamedView& view : publication.views) manifest["views"].push_back(view.name);
  for (const std::string& picture : pictures) manifest["pictureBytes"].push_back(picture.size());

  std::string text;
  for (const char c : manifest.dump(-1, ' ', true, Json::error_handler_t::replace))
    c == '<' ? text += "\\u003c" : text += c;
  return text;
}

}  // namespace bspwalk::publishing
