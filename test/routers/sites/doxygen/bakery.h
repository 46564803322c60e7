/** @file */

/** @mainpage Home
 * Start with the Oven.
 */

/** Bread before it is baked. */
class Sourdough {
public:
  /** Works the dough. */
  void knead();
};

/** Bakes a Sourdough. */
class Oven {
public:
  /** Takes an hour. */
  void bake(Sourdough dough);
};
