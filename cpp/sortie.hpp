// All that a C++17 planner needs to run in sortie: see docs/guide/cpp.md.
//
//   int main() {
//     sortie::Plugin plugin;
//     plugin.multirotor("straight", {}, [](const auto& problem, auto&, const auto&) {
//       return sortie::Rows{problem.start_m, problem.goal_m};
//     });
//     return plugin.serve();
//   }
#pragma once

#include <fcntl.h>
#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace sortie {

using Row = std::vector<double>;
using Rows = std::vector<Row>;

// ---- Messages ----

// A JSON value. A boolean is also the number 0 or 1.
class Json {
 public:
  Json() = default;
  Json(bool flag) : kind_(Kind::kFlag), number_(flag ? 1 : 0) {}
  Json(const char* text) : kind_(Kind::kText), text_(text) {}
  Json(std::string text) : kind_(Kind::kText), text_(std::move(text)) {}
  template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
  Json(Number number) : kind_(Kind::kNumber), number_(static_cast<double>(number)) {}
  template <class Item>
  Json(const std::vector<Item>& items) : kind_(Kind::kList), items_(items.begin(), items.end()) {}

  static Json object(const std::vector<std::pair<std::string, Json>>& members) {
    Json object;
    object.kind_ = Kind::kObject;
    for (const auto& [key, value] : members) object.add(key, value);
    return object;
  }

  Json& add(std::string key, Json value) {
    keys_.push_back(std::move(key));
    items_.push_back(std::move(value));
    return *this;
  }

  bool has(const std::string& key) const { return index(key) < keys_.size(); }
  const Json& operator[](const std::string& key) const {
    if (!has(key)) throw std::out_of_range("there is no key " + key);
    return items_[index(key)];
  }
  double number() const {
    if (kind_ == Kind::kText) throw std::invalid_argument("'" + text_ + "' is no number");
    return number_;
  }
  bool flag() const { return number_ != 0; }
  const std::string& text() const { return text_; }
  const std::vector<Json>& items() const { return items_; }
  const std::vector<std::string>& keys() const { return keys_; }

  Row row() const {
    Row row;
    for (const Json& item : items_) row.push_back(item.number_);
    return row;
  }

  Rows rows() const {
    Rows rows;
    for (const Json& item : items_) rows.push_back(item.row());
    return rows;
  }

  void write(std::string& out) const {
    if (kind_ == Kind::kList || kind_ == Kind::kObject) {
      out += kind_ == Kind::kList ? '[' : '{';
      for (size_t i = 0; i < items_.size(); i++) {
        if (i > 0) out += ',';
        if (kind_ == Kind::kObject) quote(keys_[i], out) += ':';
        items_[i].write(out);
      }
      out += kind_ == Kind::kList ? ']' : '}';
    } else if (kind_ == Kind::kText) {
      quote(text_, out);
    } else if (kind_ == Kind::kNumber) {
      out += spell(number_);
    } else {
      out += kind_ == Kind::kNull ? "null" : flag() ? "true" : "false";
    }
  }

  // Reads what sortie wrote, which is well formed and has no spaces between its parts.
  static Json read(const char*& at) {
    Json value;
    if (*at == '[' || *at == '{') {
      value.kind_ = *at++ == '[' ? Kind::kList : Kind::kObject;
      while (*at != ']' && *at != '}') {
        if (value.kind_ == Kind::kObject) {
          value.keys_.push_back(unquote(at));
          at++;
        }
        value.items_.push_back(read(at));
        if (*at == ',') at++;
      }
      at++;
    } else if (*at == '"') {
      value = unquote(at);
    } else if (*at == 't' || *at == 'f' || *at == 'n') {
      if (*at != 'n') value = *at == 't';
      at += *at == 'f' ? 5 : 4;
    } else {
      char* end = nullptr;
      value = std::strtod(at, &end);
      if (end == at || *end == '.') throw std::runtime_error("LC_NUMERIC must be left as C");
      at = end;
    }
    return value;
  }

 private:
  enum class Kind : std::uint8_t { kNull, kFlag, kNumber, kText, kList, kObject };

  size_t index(const std::string& key) const {
    return std::find(keys_.begin(), keys_.end(), key) - keys_.begin();
  }

  static std::string spell(double number) {
    if (std::isnan(number)) return "NaN";
    if (std::isinf(number)) return number > 0 ? "Infinity" : "-Infinity";
    std::array<char, 32> digits{};
    std::snprintf(digits.data(), digits.size(), "%.17g", number);
    return digits.data();
  }

  static std::string& quote(const std::string& text, std::string& out) {
    out += '"';
    for (const char letter : text) {
      if (letter == '"' || letter == '\\') out += '\\';
      out += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    }
    return out += '"';
  }

  // Only control characters come as \u escapes.
  static std::string unquote(const char*& at) {
    std::string text;
    for (at++; *at != '"'; at++) {
      if (*at != '\\') {
        text += *at;
      } else if (*++at == 'u') {
        text += static_cast<char>(std::stoi(std::string(at + 1, 4), nullptr, 16));
        at += 4;
      } else {
        const size_t known = std::string("bfnrt").find(*at);
        text += known == std::string::npos ? *at : "\b\f\n\r\t"[known];
      }
    }
    at++;
    return text;
  }

  Kind kind_ = Kind::kNull;
  double number_ = 0;
  std::string text_;
  std::vector<std::string> keys_;
  std::vector<Json> items_;
};

// A planner's settings: its defaults, with the study's values over them.
using Settings = std::map<std::string, Json>;

// One piece of a polynomial route: coefficients[axis][power], of the time since the piece began.
struct Piece {
  double seconds;
  Rows coefficients;
};

// What a planner returns: rows, or pieces. With neither, there is no route.
struct Route {
  Route() = default;
  Route(Rows given) : points(std::move(given)) {}
  Route(std::vector<Piece> given) : pieces(std::move(given)) {}

  Rows points;
  std::vector<Piece> pieces;
};

namespace detail {

// The arrays that follow a world's message, by name.
struct Array {
  Row shape, cell_m, origin_m;
  std::vector<std::uint8_t> bytes;
};
using Arrays = std::map<std::string, Array>;

class Channel {
 public:
  Channel() : in_(fdopen(3, "rb")), out_(fdopen(4, "wb")) {
    for (const int descriptor : {3, 4}) fcntl(descriptor, F_SETFD, FD_CLOEXEC);
  }

  bool is_open() const { return in_ != nullptr && out_ != nullptr; }

  void send(const Json& message) {
    std::string line;
    message.write(line);
    line += '\n';
    const std::lock_guard<std::mutex> lock(mutex_);
    std::fwrite(line.data(), 1, line.size(), out_);
    std::fflush(out_);
  }

  Json receive() {
    std::string line;
    for (int next = std::getc(in_); next != '\n'; next = std::getc(in_)) {
      if (next == EOF) std::_Exit(0);
      line += static_cast<char>(next);
    }
    const char* at = line.c_str();
    return Json::read(at);
  }

  Arrays receive_arrays(const Json& world) {
    Arrays arrays;
    for (const Json& keys : world["arrays"].items()) {
      Array& array = arrays[keys["name"].text()];
      array.shape = keys["shape"].row();
      if (keys.has("cell_m")) array.cell_m = keys["cell_m"].row();
      if (keys.has("origin_m")) array.origin_m = keys["origin_m"].row();
      array.bytes.resize(static_cast<size_t>(keys["bytes"].number()));
      if (std::fread(array.bytes.data(), array.bytes.size(), 1, in_) != 1) std::_Exit(0);
    }
    return arrays;
  }

 private:
  FILE* in_;
  FILE* out_;
  std::mutex mutex_;
};

inline Json encode(const char* type, const Route& route) {
  Json message = Json::object({{"type", type}});
  if (route.pieces.empty()) return message.add("points", route.points);
  std::vector<Json> pieces;
  pieces.reserve(route.pieces.size());
  for (const Piece& piece : route.pieces) {
    pieces.push_back(
        Json::object({{"seconds", piece.seconds}, {"coefficients", piece.coefficients}}));
  }
  return message.add("pieces", pieces);
}

}  // namespace detail

// Ends a run at a limit. It is no std::exception, so that handlers of those let it pass.
struct LimitReached {
  const char* limit;
};

// One run's seed and limits, and what it tells sortie on the way.
class Budget {
 public:
  Budget(const Json& go, detail::Channel& channel)
      : seed(static_cast<std::uint32_t>(go["seed"].number())),
        seconds(go["seconds"].number()),
        max_expansions(static_cast<std::int64_t>(go["expansions"].number())),
        channel_(channel) {}

  const std::uint32_t seed;
  const double seconds;
  const std::int64_t max_expansions;

  std::int64_t expansions() const { return expansions_; }

  double seconds_left() const {
    return seconds -
           std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  // Call before each unit of work. It counts them, and ends the run at either limit.
  void expand(std::int64_t count = 1) {
    if (count > max_expansions - expansions_) throw LimitReached{"expansions"};
    if (seconds_left() < 0) throw LimitReached{"seconds"};
    expansions_ += count;
  }

  // Sets one of the run's measures. It is kept even if the run then fails.
  void report(const std::string& name, double number) {
    channel_.send(Json::object({{"type", "report"}, {"name", name}, {"value", number}}));
  }

  // An anytime planner calls this with each route that is better than all before it.
  void improved(const Route& route, double setting = 0) {
    const double cpu_s = used_cpu_s() - start_cpu_s_;
    Json message = detail::encode("improved", route);
    channel_.send(
        message.add("expansions", expansions_).add("cpu_s", cpu_s).add("setting", setting));
  }

 private:
  // Of this process, and of its children that have ended.
  static double used_cpu_s() {
    rusage children{};
    getrusage(RUSAGE_CHILDREN, &children);
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC +
           static_cast<double>(children.ru_utime.tv_sec + children.ru_stime.tv_sec) +
           static_cast<double>(children.ru_utime.tv_usec + children.ru_stime.tv_usec) / 1e6;
  }

  detail::Channel& channel_;
  std::int64_t expansions_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double start_cpu_s_ = used_cpu_s();
};

// ---- Multirotors ----

// Vectors have two numbers or three, as the world has.
class MultirotorProblem {
 public:
  MultirotorProblem(const Json& world, const detail::Arrays& arrays, Json message)
      : keys(std::move(message)),
        start_m(keys["start_m"].row()),
        goal_m(keys["goal_m"].row()),
        origin_m(world["origin_m"].row()),
        size_m(world["size_m"].row()),
        resolution_m(world["resolution_m"].number()),
        bits_(arrays.at("occupied").bytes) {
    const Row& shape = arrays.at("occupied").shape;
    for (size_t axis = 0; axis < shape.size(); axis++) cells[axis] = static_cast<int>(shape[axis]);
  }

  // The whole problem message, with its "case", "control" and "limits".
  const Json keys;
  const Row start_m, goal_m, origin_m, size_m;
  const double resolution_m;
  std::array<int, 3> cells{1, 1, 1};

  // Whether a cell is blocked, with the clearance included.
  bool occupied(int x, int y, int z = 0) const {
    const unsigned cell = (x * cells[1] + y) * cells[2] + z;
    return (bits_[cell / 8] & 1U << cell % 8) != 0;
  }

  // Whether a straight line is in the world, and touches no occupied cell.
  template <class Point = Row>
  bool segment_is_free(const Point& a, const Point& b) const {
    Line line{};
    for (size_t axis = 0; axis < size_m.size(); axis++) {
      for (const double at_m : {a[axis] - origin_m[axis], b[axis] - origin_m[axis]}) {
        if (std::isnan(at_m) || at_m < -1e-9 || at_m > size_m[axis] + 1e-9) return false;
      }
      line.from[axis] = (a[axis] - origin_m[axis]) / resolution_m;
      line.step[axis] = (b[axis] - a[axis]) / resolution_m;
    }
    return is_free(line, 0, 0, 1);
  }

 private:
  struct Line {
    std::array<double, 3> from, step;
    std::array<int, 3> cell;
  };

  // Takes the cells that the line touches along one axis in turn, each with its share of the line.
  bool is_free(Line& line, size_t axis, double first, double last) const {
    if (axis == size_m.size()) return !occupied(line.cell[0], line.cell[1], line.cell[2]);
    const double touch = 1e-7 / resolution_m, from = line.from[axis], step = line.step[axis];
    const double one = from + first * step, other = from + last * step;
    const int most = std::min(cells[axis] - 1, static_cast<int>(std::max(one, other) + touch));
    for (int i = std::min(most, static_cast<int>(std::min(one, other) - touch)); i <= most; i++) {
      const double enters = step == 0 ? first : (i - touch - from) / step;
      const double leaves = step == 0 ? last : (i + 1 + touch - from) / step;
      line.cell[axis] = i;
      if (!is_free(line, axis + 1, std::max(first, std::min(enters, leaves)),
                   std::min(last, std::max(enters, leaves)))) {
        return false;
      }
    }
    return true;
  }

  const std::vector<std::uint8_t>& bits_;
};

// ---- Flight ----

// The layers of a flight's world. docs/reference/protocol.md gives the columns of each.
class Layers {
 public:
  struct Zone {
    std::string name;
    std::vector<Rows> rings_m;
    double radius_m, floor_m, ceiling_m;
    bool floor_is_agl, ceiling_is_agl;
  };

  Layers(const Json& world, const detail::Arrays& arrays)
      : lowest_m(world["lowest_m"].row()),
        highest_m(world["highest_m"].row()),
        traffic(world["traffic"].rows()),
        storms(world["storms"].rows()),
        hills_(world["hills"].rows()),
        towns_(world["towns"].rows()),
        draughts_(world["draughts"].rows()),
        seeds_(world["wind_seeds"].rows()),
        steady_mps_(world["steady_wind_mps"].row()),
        blend_m_(world["wind_blend_m"].number()),
        ground_(find(arrays, "ground_m")),
        most_(find(arrays, "ground_most_m")),
        least_(find(arrays, "ground_least_m")),
        roofs_(find(arrays, "roofs_most_m")),
        census_(find(arrays, "population")),
        east_(find(arrays, "wind_east_mps")),
        north_(find(arrays, "wind_north_mps")) {
    for (const Json& zone : world["zones"].items()) {
      std::vector<Rows> rings;
      for (const Json& ring : zone["rings_m"].items()) rings.push_back(ring.rows());
      zones.push_back({zone["name"].text(), rings, zone["radius_m"].number(),
                       zone["floor_m"].number(), zone["ceiling_m"].number(),
                       zone["floor_is_agl"].flag(), zone["ceiling_is_agl"].flag()});
    }
  }

  const Row lowest_m, highest_m;
  const Rows traffic, storms;
  std::vector<Zone> zones;

  double ground_m(double x, double y) const { return ground(ground_, x, y, 0); }

  double population(double x, double y) const {
    return std::min(1.0, sum(towns_, x, y, 0) + (census_ == nullptr ? 0 : cell(*census_, x, y)));
  }

  // East, north and up.
  std::array<double, 3> wind_mps(double x, double y, double altitude) const {
    double east = 0, north = 0, total = std::numeric_limits<double>::min();
    for (const Row& seed : seeds_) {
      const double weight =
          1 / (1 + (square(x - seed[0]) + square(y - seed[1])) / square(blend_m_));
      const double speed = weight * std::max(0.0, seed[3] + seed[5] * altitude);
      const double from = (seed[2] + seed[4] * altitude) * std::acos(-1.0) / 180;
      east -= speed * std::sin(from);
      north -= speed * std::cos(from);
      total += weight;
    }
    return {steady_mps_[0] + east / total + blend(east_, {x, y, altitude}),
            steady_mps_[1] + north / total + blend(north_, {x, y, altitude}),
            steady_mps_[2] + sum(draughts_, x, y, 0)};
  }

 protected:
  static double square(double value) { return value * value; }

  // The most that the ground, or what stands on it, may reach near a place.
  double surface_m(double x, double y, double reach_m) const {
    return std::max(ground(most_, x, y, reach_m), roofs_ == nullptr ? -1e30 : cell(*roofs_, x, y));
  }

  // Whether an upright cylinder is in the band, and clear of zones. It errs on the side of no.
  bool is_clear(double x, double y, double low, double high, double reach_m, double clearance_m,
                double max_agl_m) const {
    const double most_m = ground(most_, x, y, reach_m);
    return low >= surface_m(x, y, reach_m) + clearance_m &&
           (max_agl_m > 1e29 || high <= ground(least_, x, y, -reach_m) + max_agl_m) &&
           std::none_of(zones.begin(), zones.end(), [&](const Zone& zone) {
             return low < zone.ceiling_m + (zone.ceiling_is_agl ? most_m : 0) &&
                    high >
                        zone.floor_m + (zone.floor_is_agl ? ground(least_, x, y, -reach_m) : 0) &&
                    reaches(zone, x, y, zone.radius_m + reach_m + 1e-6);
           });
  }

 private:
  static const detail::Array* find(const detail::Arrays& arrays, const char* name) {
    const auto found = arrays.find(name);
    return found == arrays.end() ? nullptr : &found->second;
  }

  static double value(const detail::Array& array, double index) {
    float value = 0;
    std::memcpy(&value, &array.bytes[sizeof value * static_cast<size_t>(index)], sizeof value);
    return value;
  }

  // The sum of hills, towns or draughts, were each one nearer by some distance.
  static double sum(const Rows& bumps, double x, double y, double nearer_m) {
    double sum = 0;
    for (const Row& bump : bumps) {
      const double distance_m = std::sqrt(square(x - bump[0]) + square(y - bump[1])) - nearer_m;
      sum += bump[2] * std::exp(-std::min(100.0, square(std::max(0.0, distance_m) / bump[3])));
    }
    return sum;
  }

  double ground(const detail::Array* real, double x, double y, double nearer_m) const {
    return real == nullptr ? sum(hills_, x, y, nearer_m) : cell(*real, x, y);
  }

  static double index(const detail::Array& array, size_t axis, double at_m, double less) {
    return std::clamp((at_m - array.origin_m[axis]) / array.cell_m[axis] - less, 0.0,
                      array.shape[axis] - 1);
  }

  static double cell(const detail::Array& array, double x, double y) {
    return value(array, std::floor(index(array, 0, x, 0)) * array.shape[1] +
                            std::floor(index(array, 1, y, 0)));
  }

  // Linear between the cells' centres, and held past the last.
  static double blend(const detail::Array* array, const std::array<double, 3>& place) {
    double total = 0;
    for (unsigned corner = 0; array != nullptr && corner < 8; corner++) {
      double weight = 1, at = 0;
      for (size_t axis = 0; axis < 3; axis++) {
        const double exact = index(*array, axis, place[axis], 0.5);
        const double near = std::floor(exact) + (corner >> axis & 1U);
        weight *= 1 - std::abs(exact - near);
        at = at * array->shape[axis] + std::min(near, array->shape[axis] - 1);
      }
      total += weight * value(*array, at);
    }
    return total;
  }

  static bool reaches(const Zone& zone, double x, double y, double within_m) {
    bool is_inside = false;
    for (const Rows& ring : zone.rings_m) {
      for (size_t i = 0; i < ring.size(); i++) {
        const Row &from = ring[i], &to = ring[(i + 1) % ring.size()];
        const double east = x - from[0], north = y - from[1], dx = to[0] - from[0],
                     dy = to[1] - from[1];
        const double share =
            std::clamp((east * dx + north * dy) / std::max(dx * dx + dy * dy, 1e-18), 0.0, 1.0);
        if (square(east - share * dx) + square(north - share * dy) <= square(within_m)) return true;
        // A ray to the east crosses the rings an odd number of times from inside.
        if ((north < 0) != (north < dy) && (north * dx > east * dy) == (dy > 0))
          is_inside = !is_inside;
      }
    }
    return is_inside;
  }

  Rows hills_, towns_, draughts_, seeds_;
  Row steady_mps_;
  double blend_m_;
  const detail::Array *ground_, *most_, *least_, *roofs_, *census_, *east_, *north_;
};

// A fix is a row of x_m, y_m, altitude_m and second.
class FlightProblem : public Layers {
 public:
  FlightProblem(const Json& world, const detail::Arrays& arrays, Json message)
      : Layers(world, arrays), keys(std::move(message)) {}

  // The whole problem message, with its "case".
  const Json keys;
  const Row start = keys["start"].row(), goal = keys["goal"].row();
  const double latest_s = number("latest_s"), clearance_m = number("clearance_m");
  const double min_airspeed_mps = number("min_airspeed_mps"),
               max_airspeed_mps = number("max_airspeed_mps");
  const double max_climb_mps = number("max_climb_mps"), max_descent_mps = number("max_descent_mps");
  const double ceiling_m = number("ceiling_m"), fuel_limit_min = number("fuel_limit_min");

  // The top of the band; 1e30 if there is none.
  const double max_agl_m = number("max_agl_m");
  // A multicopter's fuel flow is its share of its greatest power.
  const bool hovers = keys.has("power");

  // An altitude that clears the ground at a place, and any building or tree near it.
  double floor_m(double x, double y) const { return surface_m(x, y, step_m_ / 2) + clearance_m; }

  // Whether a fix is in the world, and clear of every obstacle.
  bool is_free(const Row& fix) const {
    return is_inside(fix) && is_clear_around(fix, 0, 0) && misses_hazards(fix, {0, 0, 0, 0});
  }

  // What a straight leg costs under score: integral; infinity if it is forbidden.
  double leg_cost(const Row& from, const Row& to) const { return integrate(from, to).first; }

  // Likewise its fuel, in minutes of the greatest flow.
  double leg_fuel_min(const Row& from, const Row& to) const { return integrate(from, to).second; }

 private:
  // Time, fuel, population, traffic, storm and rules.
  using Values = std::array<double, 6>;

  double number(const char* key) const { return keys[key].number(); }
  double power(const char* key) const { return hovers ? keys["power"][key].number() : 0; }
  Row costs(const char* key) const {
    return keys["cost"].has(key) ? keys["cost"][key].row() : Row();
  }

  bool is_inside(const Row& fix) const {
    bool is_inside = fix.at(3) >= 0 && fix[3] <= latest_s;
    for (size_t axis = 0; axis < 3; axis++) {
      is_inside = is_inside && fix[axis] >= lowest_m[axis] && fix[axis] <= highest_m[axis];
    }
    return is_inside;
  }

  bool is_clear_around(const Row& fix, double reach_m, double reach_up_m) const {
    const double up_m = reach_up_m + vertical_margin_m_;
    return is_clear(fix[0], fix[1], fix[2] - up_m, fix[2] + up_m, reach_m + margin_m_, clearance_m,
                    max_agl_m);
  }

  // Seen from a hazard, a leg is still straight, so this is exact.
  bool misses_hazards(const Row& from, const Row& step) const {
    const auto is_missed = [&](const Row& hazard) {
      const double climb = step[2] == 0 ? 1e-30 : step[2];
      const double at_floor = (hazard[5] - vertical_margin_m_ + 1e-9 - from[2]) / climb;
      const double at_ceiling = (hazard[6] + vertical_margin_m_ - 1e-9 - from[2]) / climb;
      const double first = std::max(0.0, std::min(at_floor, at_ceiling));
      const double last = std::min(1.0, std::max(at_floor, at_ceiling));
      if (first >= last) return true;
      const double x = from[0] - hazard[0] - hazard[2] * from[3],
                   dx = step[0] - hazard[2] * step[3];
      const double y = from[1] - hazard[1] - hazard[3] * from[3],
                   dy = step[1] - hazard[3] * step[3];
      const double share =
          std::clamp(-(x * dx + y * dy) / std::max(dx * dx + dy * dy, 1e-18), first, last);
      return std::hypot(x + share * dx, y + share * dy) > hazard[4] + margin_m_ + 1e-6;
    };
    return std::all_of(traffic.begin(), traffic.end(), is_missed) &&
           std::all_of(storms.begin(), storms.end(), is_missed);
  }

  // The cost and the fuel, by the trapezoid rule.
  std::pair<double, double> integrate(const Row& from, const Row& to) const {
    constexpr double kForbidden = std::numeric_limits<double>::infinity();
    if (!is_inside(from) || !is_inside(to) || to[3] <= from[3]) return {kForbidden, kForbidden};
    const Row step{to[0] - from[0], to[1] - from[1], to[2] - from[2], to[3] - from[3]};
    if (!misses_hazards(from, step)) return {kForbidden, kForbidden};
    const int parts = static_cast<int>(
        std::ceil(std::max({std::hypot(step[0], step[1]) / step_m_,
                            std::abs(step[2]) / (level_m_ / 10), step[3] / (tick_s_ / 10)})));
    std::pair<double, double> total{0, 0};
    Row fix = from;
    for (int part = 0; part <= parts; part++) {
      for (size_t axis = 0; axis < 4; axis++) fix[axis] = from[axis] + part * (step[axis] / parts);
      Values values{};
      if (!is_clear_around(fix, step_m_ / 2, std::abs(step[2]) / parts / 2) ||
          !is_within_limits(fix, step, values)) {
        return {kForbidden, kForbidden};
      }
      const double seconds = step[3] / parts * (part == 0 || part == parts ? 0.5 : 1);
      total.first += seconds * cost_per_s(values);
      total.second += seconds * values[1] / 60;
    }
    return total;
  }

  // Also works out the criteria's values at that moment.
  bool is_within_limits(const Row& fix, const Row& step, Values& values) const {
    const double altitude = fix[2], east = step[0] / step[3], north = step[1] / step[3],
                 up = step[2] / step[3];
    const std::array<double, 3> wind = wind_mps(fix[0], fix[1], altitude);
    const double airspeed = std::hypot(east - wind[0], north - wind[1]), climb = up - wind[2];

    const bool is_eastward = std::abs(east) <= 1e-9 * std::abs(north) ? north >= 0 : east > 0;
    const bool is_odd = static_cast<int>(altitude / level_m_ + 1e-10) % 2 == 1;
    const bool is_wrong = has_cruising_levels_ && (east != 0 || north != 0) &&
                          std::abs(up) < level_m_ / tick_s_ / 10 * (1 - 1e-6) &&
                          is_odd != is_eastward;
    values = {1,
              flow(airspeed, climb, altitude),
              population(fix[0], fix[1]),
              fringe(traffic, fix),
              fringe(storms, fix),
              is_wrong ? 1.0 : 0.0};
    // A limit is met exactly only up to rounding.
    return airspeed >= min_airspeed_mps - 1e-6 && airspeed <= max_airspeed_mps + 1e-6 &&
           climb <= max_climb_mps * (1 - altitude / ceiling_m) + 1e-6 &&
           -climb <= max_descent_mps + 1e-6 && (!is_wrong || altitude <= cruising_above_m_) &&
           std::equal(values.begin(), values.end(), limits_.begin(), std::less_equal<>());
  }

  double flow(double airspeed, double climb, double altitude) const {
    if (hovers) {
      const double x = square(airspeed / downwash_mps_) / 2;
      const double watts =
          blades_w_ + (blades_w_per_mps2_ + drag_w_per_mps3_ * airspeed) * square(airspeed) +
          induced_w_ / std::sqrt(std::sqrt(1 + x * x) + x) + weight_n_ * std::max(0.0, climb);
      return std::min(1.0, watts / greatest_w_);
    }
    const double q = std::max(1e-30, airspeed / max_airspeed_mps);
    const double density = std::pow(1 - 6.8756e-6 / 0.3048 * altitude, 4.2559);
    return std::clamp(
        base_ + drag_ * density * q * q * q + lift_ / (density * q) + climb_per_mps_ * climb, idle_,
        1.0);
  }

  double fringe(const Rows& hazards, const Row& fix) const {
    double highest = 0;
    for (const Row& hazard : hazards) {
      const double x = fix[0] - hazard[0] - hazard[2] * fix[3],
                   y = fix[1] - hazard[1] - hazard[3] * fix[3];
      const double sigmas =
          std::max(0.0, std::sqrt(x * x + y * y) - hazard[4]) / (sigma_m_ + sigma_mps_ * fix[3]);
      if (fix[2] >= hazard[5] - 1e-7 && fix[2] <= hazard[6] + 1e-7 && sigmas <= 2) {
        highest = std::max(highest, std::exp(-0.5 * sigmas * sigmas));
      }
    }
    return highest;
  }

  double cost_per_s(const Values& values) const {
    double cost = fuzzy_.empty() ? 0 : infer(values, 0, 0);
    for (size_t i = 0; i < values.size(); i++) cost += weights_[i] * values[i];
    return cost;
  }

  // The mean cost of the combinations of sets whose first grades are the digits of an index.
  double infer(const Values& values, size_t graded, size_t index) const {
    if (graded == mediums_.size()) return fuzzy_[index];
    const double value = values[graded + 1], medium = mediums_[graded];
    const double low = std::max(0.0, 1 - value / medium),
                 high = std::max(0.0, (value - medium) / (1 - medium));
    double cost = 0;
    size_t grade = 0;
    for (const double membership : {low, 1 - low - high, high}) {
      if (membership > 0) cost += membership * infer(values, graded + 1, 3 * index + grade);
      grade++;
    }
    return cost;
  }

  double margin_m_ = number("margin_m"), vertical_margin_m_ = number("vertical_margin_m");
  double level_m_ = number("level_m"), cruising_above_m_ = number("cruising_above_m");
  double step_m_ = number("step_m"), tick_s_ = number("tick_s");
  bool has_cruising_levels_ = keys["has_cruising_levels"].flag();
  double blades_w_ = power("blades_w"), blades_w_per_mps2_ = power("blades_w_per_mps2");
  double drag_w_per_mps3_ = power("drag_w_per_mps3"), induced_w_ = power("induced_w");
  double downwash_mps_ = power("downwash_mps"), weight_n_ = power("weight_n"),
         greatest_w_ = power("greatest_w");
  double sigma_m_ = number("sigma_m"), sigma_mps_ = number("sigma_mps");
  double idle_ = keys["fuel"]["idle"].number(), base_ = keys["fuel"]["base"].number();
  double drag_ = keys["fuel"]["drag"].number(), lift_ = keys["fuel"]["lift"].number();
  double climb_per_mps_ = keys["fuel"]["climb_per_mps"].number();
  Row weights_ = costs("weights_per_s"), limits_ = costs("limits");
  Row mediums_ = costs("fuzzy_mediums"), fuzzy_ = costs("fuzzy_per_s");
};

// ---- The program ----

template <class Problem>
using Planner = std::function<Route(const Problem&, Budget&, const Settings&)>;

// Work that no run is billed for. Each process does it once.
using SetUp = std::function<void(const Settings&)>;

// A program's planners. Add them, and then call serve().
class Plugin {
 public:
  void multirotor(const std::string& name, const Settings& defaults,
                  const Planner<MultirotorProblem>& plan, const SetUp& set_up = {}) {
    add(name, "multirotor", defaults, plan, set_up);
  }

  void flight(const std::string& name, const Settings& defaults, const Planner<FlightProblem>& plan,
              const SetUp& set_up = {}) {
    add(name, "flight", defaults, plan, set_up);
  }

  // Answers sortie until it has done. Returns the status for main.
  int serve() {
    detail::Channel channel;
    if (!channel.is_open()) {
      std::fputs("This is a planner for sortie, which starts it: give it with --plugin.\n", stderr);
      return 2;
    }
    // What was printed before a crash must not be lost in a buffer.
    std::setvbuf(stdout, nullptr, _IONBF, 0);
    try {
      channel.send(Json::object({{"type", "hello"}, {"protocol", 1}, {"planners", announced_}}));
      const Json chosen = channel.receive();
      servers_.at(chosen["domain"].text() + " " + chosen["planner"].text())(channel,
                                                                            chosen["settings"]);
    } catch (const std::exception& error) {
      channel.send(Json::object({{"type", "error"}, {"reason", error.what()}}));
    }
    return 1;
  }

 private:
  template <class Problem>
  void add(const std::string& name, const std::string& domain, const Settings& defaults,
           const Planner<Problem>& plan, const SetUp& set_up) {
    announced_.push_back(
        Json::object({{"name", name},
                      {"domain", domain},
                      {"settings", Json::object({defaults.begin(), defaults.end()})}}));
    servers_[domain + " " + name] = [=](detail::Channel& channel, const Json& given) {
      Settings settings = defaults;
      for (auto& [key, value] : settings) {
        // A study's keys ignore letter case, and come in lower case.
        std::string lower = key;
        for (char& letter : lower)
          letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
        if (given.has(lower)) value = given[lower];
      }
      if (set_up) set_up(settings);
      answer(channel, plan, settings);
    };
  }

  template <class Problem>
  static void answer(detail::Channel& channel, const Planner<Problem>& plan,
                     const Settings& settings) {
    const Json ready = Json::object({{"type", "ready"}});
    channel.send(ready);
    Json world;
    detail::Arrays arrays;
    std::unique_ptr<Problem> problem;
    while (true) {
      Json message = channel.receive();
      const std::string type = message["type"].text();
      if (type == "world") {
        problem.reset();
        world = std::move(message);
        arrays = channel.receive_arrays(world);
      } else if (type == "problem") {
        problem = std::make_unique<Problem>(world, arrays, std::move(message));
        channel.send(ready);
      } else if (type == "go" && problem != nullptr) {
        Budget budget(message, channel);
        Json result = attempt([&] { return plan(*problem, budget, settings); });
        std::fflush(stdout);
        channel.send(result.add("expansions", budget.expansions()));
      }
    }
  }

  static Json attempt(const std::function<Route()>& plan) {
    try {
      const Route route = plan();
      const bool is_none = route.points.empty() && route.pieces.empty();
      return is_none ? Json::object({{"type", "no_route"}}) : detail::encode("route", route);
    } catch (const LimitReached& reached) {
      return Json::object({{"type", "limit"}, {"limit", reached.limit}});
    } catch (const std::bad_alloc&) {
      return Json::object({{"type", "limit"}, {"limit", "memory"}});
    } catch (const std::exception& error) {
      return Json::object({{"type", "error"}, {"reason", error.what()}});
    }
  }

  std::vector<Json> announced_;
  std::map<std::string, std::function<void(detail::Channel&, const Json&)>> servers_;
};

}  // namespace sortie
