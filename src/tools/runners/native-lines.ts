// What a clean build of C or C++ prints, whether make, Ninja or CMake's Makefiles run it.

const FOLDER = String.raw`(?:\S*\/)?`;
const LAUNCHER = String.raw`(?:cd \S+ && |libtool: \w+: +|${FOLDER}s?ccache )*`;
const COMPILER = String.raw`(?:\w+-){0,4}(?:gcc|g\+\+|cc|c\+\+|clang|clang\+\+|gfortran)(?:-[\d.]+)?`;

/** Commands that the build echoes. A message of the same program has a colon after its name. */
export const ECHOED_COMMANDS: readonly RegExp[] = [
  new RegExp(String.raw`${LAUNCHER}${FOLDER}${COMPILER} +(?:-[DIOW]\S|(?:\S+ +)*-[co] +\S)`),
  new RegExp(String.raw`${LAUNCHER}${FOLDER}(?:\w+-){0,4}(?:ar +-?[a-zD]+|ranlib) +\S+\.a\b`),
  new RegExp(String.raw`${LAUNCHER}${FOLDER}cmake +-[EPS]`),
  new RegExp(String.raw`${FOLDER}g?make +-[fC] \S`),
  // Automake's silent rules, and Makefiles in their style
  /(?:CC|CXX|CCLD|CXXLD|AR|LD|GEN) {2,}\S+$/,
];

/** CMake's names for its steps. The count or percentage before them is taken for a label. */
export const STEPS: readonly RegExp[] = [
  /(?:Building|Linking) (?:C|CXX|ASM|Fortran|CUDA|OBJC|OBJCXX|RC) (?:object|executable|(?:static|shared) (?:library|module)) \S/,
  /(?:Scanning|Consolidate compiler generated) dependencies of target \S+$/,
  /Re-checking globbed directories\.\.\.$|Creating library symlink \S|Generating [\w./-]+\.\w+$/,
  /Install the project\.\.\.$|-- (?:Install configuration|Installing|Up-to-date): /,
];
