# shellcheck shell=bash
# scripts/setup.sh, on a list of one missing tool, with stand-ins for the system's commands.

# stand_in NAME BODY
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
    chmod +x "bin/$1"
}

# machine UID
machine() {
    mkdir bin
    cp "$ROOT"/scripts/{setup.sh,versions.txt} .
    printf 'bash command:bash sim\nwidget command:widget sim test\nother command:other lint\n' >packages.txt
    for tool in bash env dirname flock grep chmod sort; do ln -s "$(command -v "$tool")" bin/; done
    stand_in id "echo $1"
    stand_in sudo 'echo sudo >>calls; exec "$@"'
    stand_in apt-get 'echo "$*" >>calls; case "$*" in *widget) : >bin/widget; chmod +x bin/widget; esac'
    unset NO_INSTALL
}

set_up() { exits "$1" setsid -w env PATH="$PWD/bin" ./setup.sh sim; }

test_root_installs_what_is_missing_without_asking() {
    machine 0
    set_up 0
    has calls 'install -y --no-install-recommends widget'
    lacks calls sudo
    rm calls
    set_up 0
    [[ ! -e calls ]]
}

test_a_user_is_asked_first() {
    machine 1000
    set_up 1 <<<n
    set_up 1
    [[ ! -e calls ]]
    set_up 0 <<<y
    has stderr 'Install widget with sudo apt-get?'
    has calls sudo
}

test_no_install_never_installs() {
    machine 0
    NO_INSTALL=1 set_up 1
    has stderr 'names): widget'
    [[ ! -e calls ]]
}

test_another_system_gets_a_list() {
    machine 0
    rm bin/apt-get
    set_up 1
    has stderr 'names): widget'
    has stderr 'not Debian or Ubuntu'
}

test_an_old_tool_is_refused_with_the_version_needed() {
    machine 0
    echo 'verilator command:verilator sim' >>packages.txt
    stand_in verilator 'echo Verilator 4.038 2020-07-11 rev v4.036-114-g0cd4a57ad'
    set_up 1
    has stderr 'needs verilator 5.006 or newer'
    has stderr 'is 4.038'
    has stderr 'verilator.org'
    [[ ! -e calls ]]
    for version in 5.006 5.048 10.002; do
        stand_in verilator "echo Verilator $version 2023-01-22"
        set_up 0
    done
}

test_a_tool_that_apt_has_just_installed_may_be_too_old() {
    machine 0
    echo 'yosys command:yosys sim' >packages.txt
    stand_in apt-get 'printf "#!/bin/sh\necho Yosys 0.9\n" >bin/yosys; chmod +x bin/yosys'
    set_up 1
    has stderr 'needs yosys 0.23 or newer'
    exits 0 env PATH="$PWD/bin" ./setup.sh lint
}

test_make_compiles_nothing_with_an_old_verilator() {
    mkdir bin tree
    ln -s "$ROOT"/{Makefile,scripts,chips,cmodel,rtl,tb,docs,vectors} tree/
    stand_in verilator 'echo Verilator 4.038'
    exits 2 env -u MAKEFLAGS -u MAKELEVEL PATH="$PWD/bin:$PATH" make -C tree sim
    has stderr 'needs verilator 5.006 or newer'
    [[ ! -e tree/build/obj && ! -e tree/build/models ]]
}
