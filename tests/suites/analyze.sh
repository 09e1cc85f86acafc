#!/usr/bin/env bash
# packages:
# Runs the examples as a newcomer does: the README's commands, the flags, and every recording.
set -uo pipefail

# The profile of tests/run.sh reuses what `cargo test` has compiled.
profile=(--release)
if [[ -n ${VARGC_PROFILE:-} ]]; then profile=(--profile "$VARGC_PROFILE"); fi
data=../shared/data
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
passed=0
failed=0

example() {
    local name=$1
    shift
    cargo run --quiet "${profile[@]}" --example "$name" -- "$@"
}

verdict() {
    local name=$1
    shift
    if "$@"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED $name"
        head -n 20 "$scratch/out"
    fi
}

# Runs an example, keeps both of its streams, and checks its exit status.
run() {
    local expected=$1
    shift
    last="$*"
    example "$@" >"$scratch/out" 2>&1
    verdict "$last: exit status $expected" test $? -eq "$expected"
}

absent() { ! grep -Eq -- "$1" "$scratch/out"; }
shows() { verdict "$last: shows $1" grep -Eq -- "$1" "$scratch/out"; }
lacks() { verdict "$last: lacks $1" absent "$1"; }

# Checks that a field of the CSV row that starts so is within 0.03 of a value.
near() {
    local value
    value=$(grep "^$1" "$scratch/out" | cut -d, -f "$2")
    verdict "$last: $1 is $value, not near $3" awk "BEGIN { exit !((${value:-9} - $3) ^ 2 < 0.03 ^ 2) }"
}

cargo build --quiet "${profile[@]}" --examples || exit 1

run 0 analyze
shows '^model +order 2, chosen by AIC'
shows '^source -> target +measure +overall +LF +HF +p +guarded$'
shows '^RESP -> RR +GC( +0\.[0-9]{4}){3} +<0\.001 +<0\.001$'
shows '^ +p in band +<0\.001 +<0\.001$'
shows '^ +instantaneous '
shows '^ +iGC '
shows '^stability '
lacks '^(warning|note)'

# Where the truth is known, from the model's reference figures.
run 0 analyze --csv
near '"RESP","RR",gc' 4 0.170
near '"RR","RESP",gc' 4 0
near '"RESP","SAP",instantaneous' 4 0.965

run 0 analyze --help
shows '--max-order N'
run 0 analyze --order=3 --method lwr --channels RR,1 --band vlf,0.25:0.35 --band alpha --detrend 1 --top 1
shows 'order 3, as given; fitted by LWR'
shows 'overall +VLF +0\.25-0\.35Hz +p +guarded$'
shows '^note: band alpha is left out'
lacks '^RR -> RESP'
run 0 analyze --max-order 1
shows '^warning: .*raise --max-order'
run 0 analyze --pairwise --csv
near '"RESP","SAP",instantaneous' 4 1.022

# In the model, RESP and SAP together drive RR, and nothing comes back.
run 0 analyze --pair-fits --csv
shows '^source,target,measure,overall,LF,HF,p_adjusted,p_adjusted_LF,p_adjusted_HF,order$'
near '"RESP","SAP",instantaneous' 4 1.022
run 0 analyze --region inputs=RESP,SAP --region heart=RR --csv
near '"heart","inputs",gc' 4 0
run 0 analyze --region inputs=1-2 --region heart=3 --components rank
shows '^inputs -> heart +GC +0\.[67].*<0\.001$'
run 0 analyze --direction net --csv
near '"RR","RESP",gc' 4 -0.170
run 0 analyze --from RESP --to RR --test robust
shows 'robust Wald test'
lacks '^SAP ->'
run 0 analyze --links RESP:RR --test wald
shows '^note: iGC has no p-values'
run 0 analyze --measures gain,coherence --zero-lag-order 1-3 --links SAP:RR,RR:SAP --test guarded --memory 30
shows '^source -> target +measure +overall +LF +HF$'
shows '^SAP -> RR +gain( +0\.[0-9]{4}){2}$'
shows '^ +p in band +<0\.001 +<0\.001$'
run 0 analyze --order 2 --ridge cv
shows 'chosen by cross-validation'
shows '^There are no p-values'
for mistake in --fast '--fs 0' --order '--order x' '--band 3:1' '--method ml' '--order 2 --max-order 5' 'a.csv 250'; do
    read -ra words <<<"$mistake"
    run 2 analyze "${words[@]}"
    shows '^error: '
done
run 1 analyze "$scratch/none.csv" --fs 1
shows 'cannot read .*none\.csv'

# The second channel echoes the first, whose name would clear a terminal.
awk 'BEGIN {
    srand(1); print "time;\033[2Jdriver;=echo"
    for (t = 0; t < 2000; t++) { x = rand(); printf "%.2f;%.5f;%.5f\r\n", t / 100, x, last + rand(); last = x }
}' | tr . , >"$scratch/echo.csv"
run 0 analyze "$scratch/echo.csv" --fs 100
shows '^note: column 1 \("time"\) is left out.*echo\.csv'
shows 'overall +delta +theta +alpha +beta +gamma'
shows 'driver -> =echo +GC +0\.[67]'
shows '^=echo -> .*driver +GC +0\.00'
lacks $'\033'
run 0 analyze "$scratch/echo.csv"
shows '^data +2000 samples at 100 Hz'
run 0 analyze - --csv <"$scratch/echo.csv"
shows '^source,target,measure,overall,p_adjusted$'
shows "^\"'=echo\","
sed '50s/;[^;]*$/;NaN/' "$scratch/echo.csv" >"$scratch/gap.csv"
run 1 analyze "$scratch/gap.csv" --fs 100
shows 'line 50, column 3 .*--gaps split'
run 0 analyze "$scratch/gap.csv" --fs 100 --gaps split
shows '^warning: 1 of 2000 frames'

# Mixing with a cleaner copy of one source looks like a link, which time reversal removes.
awk 'BEGIN { srand(2); print "clean,noisy"; for (t = 0; t < 20000; t++) { s = .9 * s + rand() - .5; print s "," s + 2 * rand() } }' \
    >"$scratch/mixed.csv"
run 0 analyze "$scratch/mixed.csv" --order 5
shows '^clean -> noisy +GC +0\.[12].*<0\.001$'
run 0 analyze "$scratch/mixed.csv" --order 5 --direction net_difference --csv
near '"clean","noisy",gc' 4 0

# Unlinked channels in trials with offsets of their own, which share a stimulus. Each piece of advice must work.
awk 'BEGIN {
    srand(3); print "epoch,stimulus,A,B"
    for (t = 0; t < 4000; t++) {
        if (t % 100 == 0) offset = 3 * rand()
        print int(t / 100) "," (u = rand()) "," offset + u + rand() "," offset + rand()
    }
}' >"$scratch/trials.csv"
run 0 analyze "$scratch/trials.csv" --order 2 --covariates stimulus
shows 'give --trials epoch'
run 0 analyze "$scratch/trials.csv" --order 2 --covariates stimulus --trials epoch
shows '^trials 40, of 100 samples each'
shows '^warning: .*--demean trial'
run 0 analyze "$scratch/trials.csv" --order 2 --covariates stimulus --trials epoch --demean trial --csv
lacks '^warning'
near '"A","B",gc' 4 0

sed '1000s/,[^,]*$/,40/' "$scratch/mixed.csv" >"$scratch/spike.csv"
run 0 analyze "$scratch/spike.csv" --order 5
shows '^warning: .*give --outliers gaps.*line 1000'
run 0 analyze "$scratch/spike.csv" --order 5 --outliers gaps
shows '^outliers +[0-9]+ left out'
lacks 'give --outliers gaps'

# The input arrives only once the reader of the output has gone.
mkfifo "$scratch/input"
# shellcheck disable=SC2094
example analyze - <"$scratch/input" 2>&1 | {
    exec <&-
    cat "$scratch/echo.csv" >"$scratch/input"
}
verdict "a closed pipe" test "${PIPESTATUS[0]}" -eq 0

while read -r file fs channels band; do
    if [[ -f $data/$file ]]; then
        run 0 analyze "$data/$file" --fs "$fs"
        shows "^data +$(($(wc -l <"$data/$file") - 1)) samples at $fs Hz of $channels channels"
        shows "overall .*$band"
        lacks '^note|NaN|inf'
        verdict "$last: fits on two screens" test "$(wc -l <"$scratch/out")" -lt 120
    elif [[ -n ${VARGC_REQUIRE_DATA:-} ]]; then
        verdict "$file is missing" false
    else
        echo "SKIPPED analyze $file: no such recording"
    fi
done <<'RECORDINGS'
cardio/spontaneous.csv 1.1 3 HF
cardio/paced15.csv 1.1 3 HF
apnea/santa_fe_b.csv 2 3 HF
eeg/eyes_closed.csv 160 19 alpha
ecog/sz4_pre.csv 400 76 gamma
ecog/sz4_ict.csv 400 76 gamma
RECORDINGS

run 0 igc
shows 'RESP -> SAP +GC 0\.500 Hz +iGC 0\.308 Hz'
shows '^SAP -> RR \| RESP +\+0\.0'
run 0 directed
shows '^RESP -> RR \| SAP +0\.309 .* 0\.182 '
run 0 local
shows 'toy model: 0\.1823'
run 0 ipdc
shows '^x1 -> x4 +0\.308 +0\.000 +no such lagged link'

echo "$passed passed, $failed failed"
[[ $failed -eq 0 ]]
