# shellcheck shell=bash disable=SC2154 # check.sh sets root, artifacts and work.
# The .NET tool, the libraries, and the README's way from a clone.

# Tools go to $tool_home, so that the user's stay as they are.
in_tool_home() {
    DOTNET_CLI_HOME=$tool_home DOTNET_ADD_GLOBAL_TOOLS_TO_PATH=false DOTNET_GENERATE_ASPNET_CERTIFICATE=false "$@"
}

uninstall_tool() {
    in_tool_home dotnet tool uninstall --global GearCad
    same "" "$(find "$tool_home/.dotnet/tools" -iname 'gearcad*')"
}

# A sample is copied with nothing of the repository round it but the packages.
run_sample() {
    mkdir -p "samples/$1" artifacts
    cp "$root/samples/Directory.Build.props" samples
    cp "$root/samples/$1"/*.{cs,csproj} "samples/$1"
    cp "$artifacts"/GearCad.*.nupkg artifacts
    dotnet run --project "samples/$1" | tee sample.txt
}

pair_sample() {
    run_sample PairToStep
    # arccos(60 cos 20° / 61)
    grep -q 'angle 22.439$' sample.txt
    same 2 "$(grep -c NEXT_ASSEMBLY_USAGE_OCCURRENCE pair.step)"
}

host_sample() {
    run_sample CadHost
    test "$(grep -c '^spline' sample.txt)" -ge 40
    same 2 "$(grep -c '^arc of radius 4.0000 through -180.00' sample.txt)"
    # Euler's formula for a closed mesh with one tunnel.
    awk '/^mesh/ { closed = $3 > 0 && $6 == 2 * $3 } END { exit !closed }' sample.txt
    # r sin(αt) / cos(βb), for m 2, z 20 and a helix of 15°.
    grep -q 'radius of curvature of 7.5269$' sample.txt
    grep -q END-ISO-10303-21 gear.step
}

nuget_checks() {
    local tool_home=$work/tool-home
    local tool=$tool_home/.dotnet/tools/gearcad
    check nuget-build build nuget
    check tool-install in_tool_home dotnet tool install --global GearCad --source "$artifacts"
    check tool-gear makes_a_gear "$tool"
    check tool-commands runs_every_command "$tool"
    check tool-studio serves_the_studio "$tool"
    check tool-uninstall uninstall_tool
    check host-sample host_sample
    check pair-sample pair_sample
}

# Runs the README's block of installation steps, but for its own way of cloning.
follow_readme() {
    local words
    git clone --quiet "file://$root" 'a clone'
    cd 'a clone' || return
    awk -v RS= '/dotnet tool install/ { print; exit }' README.md | sed 's/ #.*//' | grep -E '^ *(dotnet (pack|tool)|gearcad) ' >../steps.txt
    while read -ra words; do
        case "${words[*]}" in
            'dotnet tool '*) in_tool_home "${words[@]}" ;;
            gearcad*) "$tool_home/.dotnet/tools/gearcad" "${words[@]:1}" ;;
            *) "${words[@]}" ;;
        esac </dev/null
    done <../steps.txt
    cd ..
    makes_a_gear "$tool_home/.dotnet/tools/gearcad"
    uninstall_tool
}

clone_checks() {
    local tool_home=$work/clone-home
    check clone follow_readme
}
