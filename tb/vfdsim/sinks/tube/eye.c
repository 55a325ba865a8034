#include "sinks/tube/eye.h"
#include <string.h>

#define SHORTEST_TEXT MILLISECONDS(5)

/* A grid that no other relieves has no turns to speak of, and is read as it goes. */
static bool is_steady(const eye *e, unsigned grid) {
    const struct eye_grid *g = &e->grids[grid];
    return e->w->grid_count == 1 || g->lit_until - g->turn_from >= PERSISTENCE;
}

static bool is_dark(const eye *e) {
    for (unsigned digit = 0; digit < digit_count(e->w); digit++)
        if (e->shapes[digit])
            return false;
    return true;
}

static void take_picture(eye *e) {
    memcpy(e->picture.shapes, e->shapes, sizeof e->shapes);
    for (unsigned grid = 0; grid < e->w->grid_count; grid++) {
        vfd_time partial = 0;
        if ((e->alive >> grid & 1) && is_steady(e, grid))
            partial = e->grids[grid].lit_until - e->light.grids[grid].cycle_from;
        else if ((e->alive >> grid & 1) && !e->light.grids[grid].cycles)
            partial = e->period ? e->period : e->lit_until - e->unsettled;
        exposure_develop(&e->light, grid, partial, &e->picture);
    }
}

static void tell(eye *e, vfd_time from, vfd_time to) {
    char text[3 * MAX_DIGITS + 1] = "";
    uint8_t read[MAX_DIGITS];
    font_read(e->w->font, e->picture.shapes, digit_count(e->w), read);
    for (unsigned i = 0; i < digit_count(e->w); i++)
        append(text, sizeof text, "%s%s", read[i] == DEGREE_SIGN ? "°" : (char[]){(char)read[i], 0},
               e->picture.shapes[i] & GLYPH_POINT ? "." : "");
    story_add(&e->story, from, to, text, e->found);
}

/* The shapes are about to change, by a new reading or else by fading or the end of the run. */
static void leave(eye *e, vfd_time time, bool by_reading) {
    time = later(time, e->formed);
    const bool lasted = !(e->alive & ~e->agreed) && time - e->formed >= SHORTEST_TEXT;
    const vfd_time from = e->formed - e->unsettled < BLINK_PERIOD ? e->unsettled : e->formed;
    if (lasted && !is_dark(e)) {
        take_picture(e);
        exposure_check_even(&e->light, &e->picture, from, e->found);
        tell(e, from, time);
    } else if (!e->story.count && e->fresh && !by_reading && !is_dark(e)) {
        take_picture(e);
        e->glimpse = (display_span){from, later(time, e->lit_until), NULL};
    }
    if (lasted)
        e->unsettled = time;
    e->formed = time;
    e->fresh = by_reading;
    e->agreed = 0;
    exposure_reset(&e->light);
}

/* `shapes` has an entry for each bank. */
static bool differs(const eye *e, unsigned grid, const glyph *shapes) {
    for (unsigned bank = 0; bank < e->w->bank_count; bank++)
        if (e->shapes[digit_at(e->w, grid, bank)] != shapes[bank])
            return true;
    return false;
}

static void set_shapes(eye *e, unsigned grid, const glyph *shapes) {
    for (unsigned bank = 0; bank < e->w->bank_count; bank++)
        e->shapes[digit_at(e->w, grid, bank)] = shapes[bank];
}

/* Returns whether the reading is news. */
static bool read_grid(eye *e, unsigned grid, const glyph *shapes, vfd_time time) {
    const bool news = differs(e, grid, shapes);
    if (news) {
        leave(e, time, true);
        set_shapes(e, grid, shapes);
    } else {
        e->agreed |= grid_bit(grid);
    }
    e->alive |= grid_bit(grid);
    return news;
}

/* With no `next` scene the turn was cut short, and so may confirm a reading but not overrule it. */
static void end_turn(eye *e, unsigned grid, const scene *next) {
    e->open &= ~grid_bit(grid);
    if (is_steady(e, grid))
        return;
    glyph shapes[MAX_DIGITS] = {0};
    for (unsigned bank = 0; bank < e->w->bank_count; bank++) {
        const visit *v = &e->visits[digit_at(e->w, grid, bank)];
        shapes[bank] = visit_reading(v);
        if (next)
            ghost_of_order(e->ghosts, grid, bank, v, next);
    }
    if (next || !(e->alive >> grid & 1) || !differs(e, grid, shapes))
        read_grid(e, grid, shapes, e->grids[grid].turn_from);
}

static void begin_turn(eye *e, unsigned grid, vfd_time time) {
    struct eye_grid *g = &e->grids[grid];
    if (!e->alive && !e->open)
        e->unsettled = e->formed = time;
    const vfd_time period = time - g->turn_from;
    const bool scanned = (e->seen >> grid & 1) && period < BLINK_PERIOD && !is_steady(e, grid);
    const bool hiccup = g->period && period > FLICKER_PERIOD && period / 2 > g->period;
    exposure_cycle(&e->light, grid, time, (e->alive >> grid & 1) && scanned && !hiccup);
    *g = (struct eye_grid){time, time, scanned ? period : 0};
    if (scanned)
        e->period = period;
    for (unsigned bank = 0; bank < e->w->bank_count; bank++)
        e->visits[digit_at(e->w, grid, bank)] = (visit){.handed = e->last_lit[bank].shape};
    e->open |= grid_bit(grid);
    e->seen |= grid_bit(grid);
}

/* Grids that have been off for too long by `time` went dark when their next turn was due. */
static void fade(eye *e, vfd_time time, grid_set lit) {
    static const glyph dark[MAX_DIGITS];
    grid_set faded = 0;
    vfd_time due = time;
    for (grid_set rest = (e->alive | e->open) & ~lit; rest;) {
        const unsigned grid = take_lowest(&rest);
        const struct eye_grid *g = &e->grids[grid];
        if (time - g->lit_until <= later(PERSISTENCE, 2 * g->period))
            continue;
        if (e->open >> grid & 1)
            end_turn(e, grid, NULL);
        faded |= grid_bit(grid);
        due = earlier(due, later(g->lit_until, g->turn_from + g->period));
    }
    bool left = false;
    for (grid_set rest = faded; rest;) {
        const unsigned grid = take_lowest(&rest);
        if (!left && differs(e, grid, dark)) {
            leave(e, due, false);
            left = true;
        }
        set_shapes(e, grid, dark);
    }
    e->alive &= ~faded;
}

static void read_steady(eye *e, unsigned grid, const scene *s) {
    /* A bank on a chip that is dimmed apart from the rest is not blank between its pulses. */
    glyph shapes[MAX_DIGITS] = {0};
    for (unsigned bank = 0; bank < e->w->bank_count; bank++) {
        const bool glows =
            e->last_lit[bank].shape && s->to - e->last_lit[bank].until <= PERSISTENCE;
        shapes[bank] = (glows ? &s->latched : &s->on)->segments[bank];
    }
    const bool news = read_grid(e, grid, shapes, s->from);
    if (news || e->grids[grid].lit_until < s->from)
        exposure_cycle(&e->light, grid, s->from, !news);
    e->agreed |= grid_bit(grid);
}

static void watch_grid(eye *e, unsigned grid, const scene *s) {
    struct eye_grid *g = &e->grids[grid];
    for (unsigned bank = 0; bank < e->w->bank_count; bank++)
        visit_add(&e->visits[digit_at(e->w, grid, bank)], s, bank);
    if (e->w->grid_count == 1 || s->to - g->turn_from >= PERSISTENCE)
        read_steady(e, grid, s);
    e->lit_until = g->lit_until = s->to;
}

void eye_see(eye *e, const scene *s) {
    const grid_set lit = s->rippling ? 0 : s->on.grids;
    if (lit) {
        for (grid_set rest = e->open & ~lit; rest;)
            end_turn(e, take_lowest(&rest), s);
        for (grid_set rest = lit & ~e->open; rest;)
            begin_turn(e, take_lowest(&rest), s->from);
    }
    fade(e, s->to, lit);
    for (grid_set rest = lit; rest;)
        watch_grid(e, take_lowest(&rest), s);
    for (unsigned bank = 0; lit && bank < e->w->bank_count; bank++)
        if (s->on.segments[bank]) {
            e->last_lit[bank].shape = s->on.segments[bank];
            e->last_lit[bank].until = s->to;
        }
    exposure_add(&e->light, s);
}

void eye_finish(eye *e, vfd_time time) {
    for (grid_set rest = e->open; rest;)
        end_turn(e, take_lowest(&rest), NULL);
    leave(e, time, false);
    /* A run of a single scan confirms nothing, and yet its author wants to see it. */
    if (!e->story.count && e->glimpse.to > e->glimpse.from)
        tell(e, e->glimpse.from, e->glimpse.to);
}
