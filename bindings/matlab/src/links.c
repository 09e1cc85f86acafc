// Which entries a query has: all pairs, one link, a list of links, or all pairs of groups.

#include "values.h"

typedef struct {
  size_t *sources;
  size_t *targets;
  size_t count;
} Pairs;

static Channels other_channels(Call *call, Channels taken) {
  const Channels given = read_channels(call, option(call, "given"), "given");
  Channels others = {NEW(size_t, call->channels), 0};
  for (size_t channel = 0; channel < call->channels; channel++) {
    if (!has_channel(taken, channel) && !has_channel(given, channel)) {
      others.indices[others.count++] = channel;
    }
  }
  return others;
}

// An empty set goes on to the core's error: a search that found no channel must not mean all pairs.
static size_t set_link(Call *call, bool is_map) {
  const mxArray *from = given_option(call, "from");
  const mxArray *to = given_option(call, "to");
  if (!from || (!to && !is_map)) {
    refuse(call, "from and to go together; give both, or neither for all pairs");
  }
  const Channels sources = read_channels(call, from, "from");
  const Channels targets = to ? read_channels(call, to, "to") : other_channels(call, sources);
  check(call, vargc_query_set_link(call->query, sources.indices, sources.count, targets.indices, targets.count));
  return targets.count;
}

static Pairs listed_pairs(Call *call) {
  const mxArray *rows = given_option(call, "pairs");
  if (mxIsLogical(rows) || is_text(rows) || mxGetNumberOfDimensions(rows) > 2 || mxGetN(rows) != 2 || mxIsEmpty(rows)) {
    refuse(call, "pairs must have a row [source target] for each link, by number or by name");
  }
  const Channels both = read_channels(call, rows, "pairs");
  const Pairs pairs = {both.indices, both.indices + both.count / 2, both.count / 2};
  return pairs;
}

static bool has_seed(const Call *call) { return !given_option(call, "from") != !given_option(call, "to"); }

static Pairs seed_pairs(Call *call) {
  const char *role = given_option(call, "from") ? "from" : "to";
  const Channels seed = read_channels(call, given_option(call, role), role);
  if (seed.count != 1) {
    refuse(call, "%s on its own must be one channel, which is paired with each of the rest", role);
  }
  const Channels others = other_channels(call, seed);
  size_t *repeated = NEW(size_t, others.count);
  for (size_t index = 0; index < others.count; index++) {
    repeated[index] = seed.indices[0];
  }
  const Pairs outward = {repeated, others.indices, others.count};
  const Pairs inward = {others.indices, repeated, others.count};
  return given_option(call, "from") ? outward : inward;
}

// [] leaves the default, but a list with no rows is a search that found nothing.
static bool has_pairs(const Call *call) {
  const mxArray *rows = given_option(call, "pairs");
  return rows && mxGetM(rows) + mxGetN(rows) > 0;
}

static void set_pairs(Call *call, Pairs pairs) {
  check(call, vargc_query_set_pairs(call->query, pairs.sources, pairs.targets, pairs.count));
}

static size_t count_groups(Call *call, const mxArray *groups) {
  if (mxIsStruct(groups) && mxGetNumberOfElements(groups) == 1) {
    return (size_t)mxGetNumberOfFields(groups);
  }
  if (!mxIsCell(groups)) {
    refuse(call, "groups must be a struct with the channels of each group in a field, or a cell array of them");
  }
  return mxGetNumberOfElements(groups);
}

// As in "SAP+RR", or "2+3" if the channels have no names.
static const char *members_label(Call *call, const mxArray *group, size_t number) {
  const Channels members = read_channels(call, without_strings(group), joined("group ", digits(number), ""));
  const char *label = members.count > 0 ? "" : digits(number);
  for (size_t member = 0; member < members.count; member++) {
    const size_t channel = members.indices[member];
    label = joined(label, member > 0 ? "+" : "", channel < call->name_count ? call->names[channel] : digits(channel + 1));
  }
  return label;
}

// By default the fields of a struct, or else each group's channels.
static const char **group_names(Call *call, const mxArray *groups, size_t count) {
  const mxArray *given = option(call, "group_names");
  const mxArray *cell = given ? as_cell(given) : NULL;
  if (given && (!cell || mxGetNumberOfElements(cell) != count)) {
    refuse(call, "group_names must be text, one for each of the %s groups", digits(count));
  }
  const char **names = NEW(const char *, count);
  for (size_t group = 0; group < count; group++) {
    if (cell) {
      names[group] = read_text(call, mxGetCell(cell, (mwIndex)group), "each of the group_names");
    } else if (mxIsStruct(groups)) {
      names[group] = mxGetFieldNameByNumber(groups, (int)group);
    } else {
      names[group] = members_label(call, mxGetCell(groups, (mwIndex)group), group + 1);
    }
  }
  return names;
}

static void set_groups(Call *call, const mxArray *groups) {
  const size_t count = count_groups(call, groups);
  const char **names = group_names(call, groups, count);
  Channels *members = NEW(Channels, count);
  size_t *sizes = NEW(size_t, count);
  size_t total = 0;
  for (size_t group = 0; group < count; group++) {
    const mxArray *entry =
        mxIsCell(groups) ? mxGetCell(groups, (mwIndex)group) : mxGetFieldByNumber(groups, 0, (int)group);
    members[group] = read_channels(call, without_strings(entry), joined("group ", names[group], ""));
    sizes[group] = members[group].count;
    total += sizes[group];
  }
  size_t *channels = NEW(size_t, total);
  size_t *next = channels;
  for (size_t group = 0; group < count; group++) {
    for (size_t member = 0; member < sizes[group]; member++) {
      *next++ = members[group].indices[member];
    }
  }
  check(call, vargc_query_set_groups(call->query, channels, total, sizes, names, count));
}

static void set_components(Call *call, const mxArray *components) {
  if (is_text(components)) {
    if (read_choice(call, components, "reduction") != VARGC_REDUCTION_RANK) {
      refuse(call, "components must be a number, a share of variance below 1, or 'rank'");
    }
    check(call, vargc_query_set_components(call->query, VARGC_REDUCTION_RANK, 0));
    return;
  }
  const double amount = read_number(call, components, "components");
  check(call,
        vargc_query_set_components(call->query, amount < 1 ? VARGC_REDUCTION_VARIANCE : VARGC_REDUCTION_COUNT, amount));
}

static void choose_links(Call *call, bool takes_seed) {
  const mxArray *groups = option(call, "groups");
  const bool has_link = given_option(call, "from") || given_option(call, "to");
  if ((has_link && has_pairs(call)) || (groups && (has_link || has_pairs(call)))) {
    refuse(call, "from and to, pairs and groups each say which links are wanted; give one of the three");
  }
  if (groups) {
    set_groups(call, groups);
  } else if (option(call, "group_names")) {
    refuse(call, "group_names applies to groups; give the option groups too");
  } else if (has_pairs(call)) {
    set_pairs(call, listed_pairs(call));
  } else if (takes_seed && has_seed(call)) {
    set_pairs(call, seed_pairs(call));
  } else if (has_link) {
    set_link(call, false);
  }
  if (option(call, "components")) {
    set_components(call, option(call, "components"));
  }
}

void set_links(Call *call) { choose_links(call, false); }

void set_links_or_seed(Call *call) { choose_links(call, true); }

size_t set_map_link(Call *call) { return set_link(call, true); }

void note_links(Call *call, mxArray *result) {
  const mxArray *groups = option(call, "groups");
  if (groups) {
    const size_t count = count_groups(call, groups);
    set_field(result, "names", new_texts(group_names(call, groups, count), count));
    return;
  }
  if (call->name_count > 0 && !(given_option(call, "from") && given_option(call, "to"))) {
    set_field(result, "names", new_texts(call->names, call->name_count));
  }
  if (has_pairs(call) || has_seed(call)) {
    const Pairs pairs = has_pairs(call) ? listed_pairs(call) : seed_pairs(call);
    double *rows = new_field(result, "pairs", shape3(pairs.count, 2, 1)).values;
    for (size_t pair = 0; pair < pairs.count; pair++) {
      rows[pair] = (double)pairs.sources[pair] + 1;
      rows[pairs.count + pair] = (double)pairs.targets[pair] + 1;
    }
  }
}
