// Times calls of the C API, for suite_latency.py.
//
// usage: bench_latency FILE most|add|fewest|prove|bound|fit COUNT THREADS call|limit|cancel
// Makes one call for each number on standard input, and prints why it stopped and some seconds.
//   call, limit: the number is the time limit, and the seconds are those of the whole call.
//   cancel: another thread cancels after that long, and the seconds run from the cancel to the return.
#include <repack.h>

#include <chrono>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>
#include <thread>

namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

template <typename T>
using Handle = std::unique_ptr<T, void (*)(T*)>;

class Job {
 public:
  Job(const char* path, const std::string& question, std::int64_t count, std::int32_t threads)
      : fits_(question == "fit"), count_(count) {
    repack_error* error = nullptr;
    if (repack_error_new(&error) != REPACK_OK) throw std::bad_alloc();
    error_.reset(error);
    instance_ = make(repack_instance_free, repack_instance_read_file, path, REPACK_FORMAT_JSON, nullptr);
    options_ = make(repack_options_free, repack_options_new);
    call(repack_options_set_threads, options_.get(), threads);
    if (fits_ || question == "most") return;
    call(question == "bound" ? repack_options_set_moves : repack_options_set_add, options_.get(), count);
    if (question == "fewest") {
      call(repack_options_set_minimize_moves, options_.get(), 1);
    } else if (question == "prove" || question == "bound") {
      call(repack_options_set_method, options_.get(), REPACK_METHOD_EXACT);
    } else if (question != "add") {
      throw std::invalid_argument("there is no question " + question);
    }
  }

  void time_call(double limit) {
    call(repack_options_set_time_limit, options_.get(), limit);
    const auto start = Clock::now();
    const auto result = run(nullptr);
    print(result.get(), Clock::now() - start);
  }

  void time_cancel(double delay) {
    // The limit only ends a run that ignores its cancel.
    call(repack_options_set_time_limit, options_.get(), delay + 30);
    const auto control = make(repack_control_free, repack_control_new);
    Clock::time_point cancelled;
    std::thread canceller([&] {
      std::this_thread::sleep_for(Seconds(delay));
      cancelled = Clock::now();
      repack_control_cancel(control.get(), nullptr);
    });
    try {
      const auto result = run(control.get());
      const auto returned = Clock::now();
      canceller.join();
      // Whatever reason the run gives, the time that it went on after the cancel counts.
      std::cout << (returned > cancelled ? "cancelled " : "ended ") << Seconds(returned - cancelled).count()
                << '\n';
    } catch (...) {
      if (canceller.joinable()) canceller.join();
      throw;
    }
  }

 private:
  template <typename Function, typename... Arguments>
  void call(Function function, Arguments... arguments) {
    if (function(arguments..., error_.get()) != REPACK_OK)
      throw std::runtime_error(repack_error_message(error_.get()));
  }

  template <typename T, typename Function, typename... Arguments>
  Handle<T> make(void (*release)(T*), Function function, Arguments... arguments) {
    T* made = nullptr;
    call(function, arguments..., &made);
    return {made, release};
  }

  Handle<repack_result> run(repack_control* control) {
    if (fits_)
      return make(repack_result_free, repack_fit_diameter, instance_.get(), count_, options_.get(), control);
    return make(repack_result_free, repack_solve, instance_.get(), options_.get(), control);
  }

  void print(const repack_result* result, Seconds taken) {
    repack_stop stop = 0;
    call(repack_result_stop, result, &stop);
    std::cout << repack_stop_name(stop) << ' ' << taken.count() << '\n';
  }

  bool fits_;
  std::int64_t count_;
  Handle<repack_error> error_{nullptr, repack_error_free};
  Handle<repack_instance> instance_{nullptr, repack_instance_free};
  Handle<repack_options> options_{nullptr, repack_options_free};
};

}  // namespace

int main(int argc, char** argv) {
  try {
    const std::string measure = argc == 6 ? argv[5] : "";
    if (measure != "call" && measure != "limit" && measure != "cancel")
      throw std::invalid_argument("give FILE QUESTION COUNT THREADS call|limit|cancel");
    Job job(argv[1], argv[2], std::stoll(argv[3]), std::stoi(argv[4]));
    for (double seconds = 0; std::cin >> seconds;) {
      if (measure == "cancel") {
        job.time_cancel(seconds);
      } else {
        job.time_call(seconds);
      }
    }
    return 0;
  } catch (const std::exception& failure) {
    std::cerr << "bench_latency: " << failure.what() << '\n';
    return 2;
  }
}
