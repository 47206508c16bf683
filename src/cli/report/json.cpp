#include "report/json.h"

#include <nlohmann/json.hpp>

#include "api.h"
#include "messages.h"
#include "report/check_summary.h"

namespace repack::cli {
namespace {

using Json = nlohmann::ordered_json;

/// A word of the command line need not be UTF-8, and a message may quote it.
std::string json_line(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

}  // namespace

std::string json_of(const Failure& failure) {
  Json choices = Json::array();
  for (const FlagChoice& choice : flag_choices(failure))
    choices.push_back({{"label", choice.label}, {"flags", choice.flags}, {"place", or_null(choice.place)}});
  const Json error{{"cause", failure.cause()}, {"message", with_flags(failure.what())}, {"choices", choices}};
  return json_line({{"error", error}});
}

std::string json_of(const repack_report* report, const repack_instance* instance) {
  Json faults = Json::array();
  for (const ReportedFault& fault : faults_of(report)) {
    faults.push_back({{"disks", fault.disks},
                      {"keep_out", or_null(fault.keep_out)},
                      {"amount", fault.amount},
                      {"message", fault.text}});
  }
  Json all{{"valid", get<std::int32_t>(repack_report_valid, report) != 0},
           {"faults", faults},
           {"tolerance", get<double>(repack_report_tolerance, report)},
           {"worst_overlap", get<double>(repack_report_worst_overlap, report)},
           {"density", get<double>(repack_report_density, report)},
           {"free_places", get<std::int64_t>(repack_report_free_places, report)},
           {"added_upper_bound", get<std::int64_t>(repack_report_added_upper_bound, report)}};
  const std::string entities(bytes_of(make<repack_buffer>(repack_instance_disk_entities, instance).get()));
  if (entities.find_first_not_of('\0') != std::string::npos) {
    for (std::size_t at = 0; at < entities.size(); at = entities.find('\0', at) + 1)
      all["entities"].push_back(&entities[at]);
  }
  return json_line(all);
}

std::string json_of(const repack_layers* layers) {
  Json list = Json::array();
  for (const ReportedLayer& layer : layers_of(layers)) {
    list.push_back({{"name", layer.name},
                    {"hidden", layer.hidden},
                    {"role", layer.role ? Json(repack_layer_role_name(*layer.role)) : Json()},
                    {"shapes", layer.shapes},
                    {"place", or_null(layer.place)}});
  }
  return json_line({{"layers", list}});
}

}  // namespace repack::cli
