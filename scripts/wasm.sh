# shellcheck shell=bash
# What the scripts for WebAssembly share: getting Emscripten and the npm packages, and building. It follows common.sh.
# shellcheck disable=SC2154 # The variables root and tools come from common.sh.

# Emscripten needs a later binaryen than its package asks for, so the two cannot share an environment.
install_emscripten() {
  local version=4.0.9
  install_build_packages && install_packages python3 &&
    conda_environment emscripten emscripten=$version xsimd=13.2.0 && conda_environment binaryen binaryen=121 || return 1
  export EMSCRIPTEN=$tools/emscripten/lib/emscripten-$version EM_BINARYEN_ROOT=$tools/binaryen
}

# Takes the machine's own node and npm if they are recent enough, and else those that came with Emscripten.
install_node_modules() {
  if ! command -v npm >/dev/null || ! node -e 'process.exit(process.versions.node < "20.19" ? 1 : 0)' 2>/dev/null; then
    mkdir -p "$tools/bin" && ln -sf "$tools"/emscripten/bin/{node,npm,npx} "$tools/bin"
    PATH=$tools/bin:$PATH
  fi
  [[ $root/node_modules/.package-lock.json -nt $root/package-lock.json ]] ||
    (cd "$root" && npm ci --ignore-scripts --no-audit --no-fund >&2 </dev/null)
}

install_wasm_tools() { install_emscripten && install_node_modules; }

# build_wasm TARGET: builds it in build-wasm/.
build_wasm() {
  configure "$root/build-wasm" --toolchain "$root/cmake/wasm.cmake" -DREPACK_BINDINGS=js -DREPACK_INSTALL=OFF \
    -DREPACK_BUILD_CLI=OFF -DREPACK_XSIMD_INCLUDE_DIR="$tools/emscripten/include" &&
    build "$root/build-wasm" "$@"
}

# Builds the npm package in bindings/js/dist/.
build_js_package() { build_wasm repack_engine && node "$root/bindings/js/build.mjs"; }

# pack_js_package FOLDER: puts the package that was built there, as a .tgz.
pack_js_package() { mkdir -p "$1" && npm pack --silent --pack-destination "$1" "$root/bindings/js" >&2; }
