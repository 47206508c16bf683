// The C functions for the ids and names of disks, in instances and results: one at a time, or in bulk with a
// zero byte after each.
#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "capi/arguments.h"
#include "capi/guard.h"
#include "capi/handles.h"
#include "repack.h"

using namespace repack;
using namespace repack::capi;

namespace {

/// Returns an empty id for a disk past the end of the instance's ids.
const char* id_of(const Instance& instance, std::size_t disk) {
  return disk < instance.ids.size() ? instance.ids[disk].c_str() : "";
}

std::string joined_labels(const std::vector<std::string>& labels, std::size_t disks) {
  std::string bytes;
  for (const std::string& label : labels) bytes.append(label).push_back('\0');
  return bytes.append(disks - labels.size(), '\0');
}

/// `Layout` is Instance or Result.
template <class Layout>
std::string joined_names(const Layout& layout) {
  std::string bytes;
  for (std::size_t disk = 0; disk < layout.disks.size(); ++disk)
    bytes.append(name_of(layout, disk)).push_back('\0');
  return bytes;
}

/// One of the two kinds of text that a disk has.
struct DiskLabel {
  std::vector<std::string> Instance::*list;
  const char* noun;
  const char* with_article;
};
constexpr DiskLabel kDiskId{&Instance::ids, "id", "an id"};
constexpr DiskLabel kDiskName{&Instance::names, "name", "a name"};

/// `room` is the number of disks that there are to label.
std::vector<std::string> split_labels(const DiskLabel& kind, std::string_view bytes, std::size_t room) {
  const std::string noun = kind.noun;
  if (!bytes.empty() && bytes.back() != '\0')
    refuse("the last " + noun + " must have a zero after it, within size");
  const auto given = static_cast<std::size_t>(std::count(bytes.begin(), bytes.end(), '\0'));
  if (given > room) {
    refuse("there are more " + noun + "s (" + std::to_string(given) + ") than disks from first on (" +
           std::to_string(room) + ")");
  }
  std::vector<std::string> labels(given);
  const char* next = bytes.data();
  for (std::string& label : labels) {
    label = utf8_argument(next, kind.with_article);
    next += label.size() + 1;
  }
  return labels;
}

/// Takes copies, since the caller's strings may point into the labels that are about to move.
void set_labels(const DiskLabel& kind, repack_instance& instance, std::size_t first,
                std::vector<std::string> labels) {
  instance.value.edit([&](Instance& own) {
    std::vector<std::string>& list = own.*kind.list;
    // An instance needs labels only up to the last disk that has one.
    while (!labels.empty() && labels.back().empty() && first + labels.size() > list.size()) labels.pop_back();
    if (labels.empty()) return;
    list.resize(std::max(list.size(), first + labels.size()));
    for (std::size_t i = 0; i < labels.size(); ++i) list[first + i] = std::move(labels[i]);
  });
}

void set_joined_labels(const DiskLabel& kind, repack_instance* instance, int64_t first, const char* data,
                       int64_t size) {
  const std::size_t disks = model(instance).disks.size();
  const std::size_t start = index_argument(first, disks + 1, "first");
  set_labels(kind, *instance, start, split_labels(kind, bytes_argument(data, size), disks - start));
}

}  // namespace

repack_code repack_instance_set_disk_id(repack_instance* instance, int64_t disk, const char* id,
                                        repack_error* error) {
  return guarded(error, [&] {
    const std::size_t index = index_argument(disk, model(instance).disks.size(), "disk");
    set_labels(kDiskId, *instance, index, {std::string(utf8_argument(id, "id"))});
  });
}

repack_code repack_instance_disk_id(const repack_instance* instance, int64_t disk, const char** id,
                                    repack_error* error) {
  return guarded(error, [&] {
    const Instance& given = model(instance);
    REPACK_REQUIRED(id) = id_of(given, index_argument(disk, given.disks.size(), "disk"));
  });
}

repack_code repack_instance_set_disk_ids(repack_instance* instance, int64_t first, const char* data,
                                         int64_t size, repack_error* error) {
  return guarded(error, [&] { set_joined_labels(kDiskId, instance, first, data, size); });
}

repack_code repack_instance_disk_ids(const repack_instance* instance, repack_buffer** buffer,
                                     repack_error* error) {
  return guarded(error, [&] {
    const Instance& given = model(instance);
    auto& out = REPACK_REQUIRED(buffer);
    out = new repack_buffer{joined_labels(given.ids, given.disks.size())};
  });
}

repack_code repack_instance_disk_entities(const repack_instance* instance, repack_buffer** buffer,
                                          repack_error* error) {
  return REPACK_CREATE(
      error, buffer,
      new repack_buffer{joined_labels(model(instance).entities, model(instance).disks.size())});
}

repack_code repack_result_disk_id(const repack_result* result, int64_t disk, const char** id,
                                  repack_error* error) {
  return guarded(error, [&] {
    const Result& answer = model(result);
    REPACK_REQUIRED(id) = id_of(*answer.instance, index_argument(disk, answer.disks.size(), "disk"));
  });
}

repack_code repack_result_disk_ids(const repack_result* result, repack_buffer** buffer, repack_error* error) {
  return guarded(error, [&] {
    const Result& answer = model(result);
    auto& out = REPACK_REQUIRED(buffer);
    out = new repack_buffer{joined_labels(answer.instance->ids, answer.disks.size())};
  });
}

repack_code repack_instance_set_disk_names(repack_instance* instance, int64_t first, const char* data,
                                           int64_t size, repack_error* error) {
  return guarded(error, [&] { set_joined_labels(kDiskName, instance, first, data, size); });
}

repack_code repack_instance_disk_names(const repack_instance* instance, repack_buffer** buffer,
                                       repack_error* error) {
  return REPACK_CREATE(error, buffer, new repack_buffer{joined_names(model(instance))});
}

repack_code repack_result_disk_names(const repack_result* result, repack_buffer** buffer,
                                     repack_error* error) {
  return REPACK_CREATE(error, buffer, new repack_buffer{joined_names(model(result))});
}
