<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
<context>
    <name>AimDialog</name>
    <message>
        <source>About this lesson</source>
        <translation>このレッスンについて</translation>
    </message>
    <message>
        <source>Aim, in &amp;English</source>
        <translation>ねらい（英語）(&amp;E)</translation>
    </message>
    <message>
        <source>Aim, in &amp;Japanese</source>
        <translation>ねらい（日本語）(&amp;J)</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>対象(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Minutes</source>
        <translation>所要時間（分）(&amp;M)</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>所要時間（分）</translation>
    </message>
</context>
<context>
    <name>Bifurcation</name>
    <message>
        <source>As %1 rises through %2, a stable and an unstable equilibrium meet and vanish.</source>
        <translation>%1 が %2 を超えると、安定な平衡点と不安定な平衡点が合わさって消えます。</translation>
    </message>
    <message>
        <source>As %1 falls through %2, a stable and an unstable equilibrium meet and vanish.</source>
        <translation>%1 が %2 を下回ると、安定な平衡点と不安定な平衡点が合わさって消えます。</translation>
    </message>
    <message>
        <source>As %1 rises through %2, two equilibria meet and vanish.</source>
        <translation>%1 が %2 を超えると、2 つの平衡点が合わさって消えます。</translation>
    </message>
    <message>
        <source>As %1 falls through %2, two equilibria meet and vanish.</source>
        <translation>%1 が %2 を下回ると、2 つの平衡点が合わさって消えます。</translation>
    </message>
    <message>
        <source>As %1 rises through %2, a few cases no longer die out, and the disease can persist.</source>
        <translation>%1 が %2 を超えると、わずかな感染者からでも感染が広がり、病気が定着できるようになります。</translation>
    </message>
    <message>
        <source>As %1 falls through %2, a few cases no longer die out, and the disease can persist.</source>
        <translation>%1 が %2 を下回ると、わずかな感染者からでも感染が広がり、病気が定着できるようになります。</translation>
    </message>
    <message>
        <source>At %1 = %2, branches of equilibria cross.</source>
        <translation>%1 = %2 で、平衡点の曲線どうしが交わります。</translation>
    </message>
    <message>
        <source>As %1 rises through %2, a stable equilibrium meets another branch and turns unstable.</source>
        <translation>%1 が %2 を超えると、安定な平衡点が別の平衡点の曲線と交わって不安定になります。</translation>
    </message>
    <message>
        <source>As %1 falls through %2, a stable equilibrium meets another branch and turns unstable.</source>
        <translation>%1 が %2 を下回ると、安定な平衡点が別の平衡点の曲線と交わって不安定になります。</translation>
    </message>
    <message>
        <source>At %1 = %2, an oscillation with a period of about %3 changes between fading and growing, but the equilibrium is unstable on both sides.</source>
        <translation>%1 = %2 を境に、周期が約 %3 の振動が弱まるか強まるかが入れ替わりますが、平衡点はどちら側でも不安定です。</translation>
    </message>
    <message>
        <source>As %1 rises through %2, the equilibrium turns unstable, and oscillations with a period of about %3 start to grow.</source>
        <translation>%1 が %2 を超えると、平衡点が不安定になり、周期が約 %3 の振動が大きくなり始めます。</translation>
    </message>
    <message>
        <source>As %1 falls through %2, the equilibrium turns unstable, and oscillations with a period of about %3 start to grow.</source>
        <translation>%1 が %2 を下回ると、平衡点が不安定になり、周期が約 %3 の振動が大きくなり始めます。</translation>
    </message>
    <message>
        <source>At %1 = %2, a zigzag from step to step changes between fading and growing, but the equilibrium is unstable on both sides.</source>
        <translation>%1 = %2 を境に、1 ステップごとの上下動が弱まるか強まるかが入れ替わりますが、平衡点はどちら側でも不安定です。</translation>
    </message>
    <message>
        <source>As %1 rises through %2, the equilibrium turns unstable, and a zigzag that repeats every two steps starts to grow.</source>
        <translation>%1 が %2 を超えると、平衡点が不安定になり、2 ステップごとに繰り返す上下動が大きくなり始めます。</translation>
    </message>
    <message>
        <source>As %1 falls through %2, the equilibrium turns unstable, and a zigzag that repeats every two steps starts to grow.</source>
        <translation>%1 が %2 を下回ると、平衡点が不安定になり、2 ステップごとに繰り返す上下動が大きくなり始めます。</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>折り返し点</translation>
    </message>
    <message>
        <source>Branch point</source>
        <translation>枝分かれ点</translation>
    </message>
    <message>
        <source>Hopf</source>
        <translation>ホップ分岐</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>周期倍分岐</translation>
    </message>
</context>
<context>
    <name>Chance</name>
    <message>
        <source>%1 random runs of %2 people, approximated by tau-leaping.</source>
        <translation>%2 人の集団で %1 回の試行（τ リープ法による近似）。</translation>
    </message>
    <message>
        <source>%1 random runs of %2 people, by Gillespie&apos;s exact method.</source>
        <translation>%2 人の集団で %1 回の試行（ギレスピー法、近似なし）。</translation>
    </message>
    <message>
        <source>Dashed: the median. Shaded: 90 % of the runs.</source>
        <translation>破線は中央値、帯は試行の 90 % が入る範囲です。</translation>
    </message>
    <message>
        <source>%1 fizzled out, with at most %2 cases.</source>
        <translation>試行の %1 では、感染した人が合計 %2 人以下で、流行せずに終わりました。</translation>
    </message>
    <message>
        <source>%1 are still going at the end of the time span.</source>
        <translation>試行の %1 では、期間の終わりにも感染が続いています。</translation>
    </message>
    <message>
        <source>Infections in this time span</source>
        <translation>計算する期間の感染の回数</translation>
    </message>
    <message>
        <source>Total infected</source>
        <translation>感染した人数</translation>
    </message>
    <message>
        <source>Histogram of the random runs</source>
        <translation>試行のヒストグラム</translation>
    </message>
    <message>
        <source>Share of the runs</source>
        <translation>試行の割合</translation>
    </message>
    <message>
        <source>%1 random runs with noise, in steps of %2. The bold curves have no noise.</source>
        <translation>ノイズを入れた試行 %1 回（刻み幅 %2）。太い曲線はノイズなしの解です。</translation>
    </message>
    <message>
        <source>Last value of %1</source>
        <translation>%1 の最後の値</translation>
    </message>
</context>
<context>
    <name>Convention</name>
    <message>
        <source>Write infection as βSI/N</source>
        <translation>感染項を βSI/N と書く</translation>
    </message>
</context>
<context>
    <name>Crowd</name>
    <message>
        <source>vaccinated or immune</source>
        <translation>接種済み・免疫あり</translation>
    </message>
    <message>
        <source>Infected in this time span: %1 of the crowd.</source>
        <translation>計算する期間に感染した人は全体の %1 です。</translation>
    </message>
    <message>
        <source>%1 of them infected nobody, and none infected more than %2.</source>
        <translation>そのうち %1 は誰にもうつさず、最も多い人は %2 人にうつしました。</translation>
    </message>
    <message>
        <source>the crowd</source>
        <translation>人々の表示</translation>
    </message>
    <message>
        <source>%1 people who meet only their neighbours.</source>
        <translation>隣の人とだけ接触する %1 人です。</translation>
    </message>
    <message>
        <source>%1 people who all meet each other: one random run.</source>
        <translation>誰とでも接触する %1 人です（試行 1 回分）。</translation>
    </message>
    <message>
        <source>Each stands for %1, so chance counts for more than in the model.</source>
        <translation>1 つの点が %1 人分なので、偶然の影響は元のモデルより大きくなります。</translation>
    </message>
    <message>
        <source>The equations leave out your clicks.</source>
        <translation>クリックによる変更は、方程式には入りません。</translation>
    </message>
    <message>
        <source>immune</source>
        <translation>免疫</translation>
    </message>
    <message>
        <source>The bold curves and the figures above let everybody meet, so they tend to overshoot.</source>
        <translation>太い曲線と上の数値は、誰とでも接触する場合のものなので、流行が大きめになります。</translation>
    </message>
</context>
<context>
    <name>Data</name>
    <message>
        <source>The data</source>
        <translation>データ</translation>
    </message>
    <message>
        <source>rows in use: drag the edges</source>
        <translation>使う範囲（端をドラッグできます）</translation>
    </message>
    <message>
        <source>Quick estimate: %1 were removed by the peak (%2), so with ℛ₀ = %3, N is about %4.</source>
        <translation>概算: ピーク（%2）までの除去者は %1 人なので、ℛ₀ = %3 なら N は約 %4 人です。</translation>
    </message>
    <message>
        <source>Deaths per removed: %1.</source>
        <translation>除去者に占める死亡者の割合は %1 です。</translation>
    </message>
    <message>
        <source>Profile of the misfit</source>
        <translation>値ごとのずれ</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>ずれ</translation>
    </message>
    <message>
        <source>fits as well</source>
        <translation>同程度に合う範囲</translation>
    </message>
    <message>
        <source>The data over the model&apos;s curves</source>
        <translation>データとモデルの曲線</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Log ratio</source>
        <translation>対数比</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Misfit %1 over %2 points; sum of squares %3.</source>
        <translation>%2 点でのずれは %1、残差平方和は %3 です。</translation>
    </message>
    <message>
        <source>%1 points cannot be compared and are left out.</source>
        <translation>%1 点は比較できないので除いています。</translation>
    </message>
    <message>
        <source>Fit by eye with the sliders, or press Fit.</source>
        <translation>スライダーを動かして目分量で合わせるか、「当てはめる」を押してください。</translation>
    </message>
    <message>
        <source>Effective reproduction number</source>
        <translation>実効再生産数</translation>
    </message>
    <message>
        <source>simple estimate</source>
        <translation>簡易推定</translation>
    </message>
    <message>
        <source>Cori et al., with 95 % band</source>
        <translation>Cori らの方法と 95 % 区間</translation>
    </message>
    <message>
        <source>Daily cases</source>
        <translation>新規感染者数</translation>
    </message>
    <message>
        <source>%1 (model)</source>
        <translation>%1（モデル）</translation>
    </message>
    <message>
        <source>%1 rows and %2 columns read</source>
        <translation>%1 行 %2 列を読み込みました</translation>
    </message>
    <message>
        <source>%1; %2 skipped (lines %3)</source>
        <translation>%1。%2 行を読み飛ばしました（%3 行目）</translation>
    </message>
    <message>
        <source>For deaths per removed, match a column to %1.</source>
        <translation>除去者に占める死亡者の割合を求めるには、列を %1 に対応づけてください。</translation>
    </message>
    <message>
        <source>Rise of the deviance</source>
        <translation>ずれ（逸脱度）の増加</translation>
    </message>
    <message>
        <source>too high</source>
        <translation>過大</translation>
    </message>
    <message>
        <source>Cases per row</source>
        <translation>行ごとの新規感染者数</translation>
    </message>
    <message>
        <source>Each value covers the 7 days up to its date.</source>
        <translation>各値は、その日までの 7 日間のものです。</translation>
    </message>
    <message>
        <source>Each value covers the %1 days of its row.</source>
        <translation>各値は、その行の %1 日間のものです。</translation>
    </message>
    <message>
        <source>The simple estimate is (this week ÷ last week)^(generation time/7).</source>
        <translation>簡易推定は（今週 ÷ 先週）^(世代時間/7) です。</translation>
    </message>
    <message>
        <source>%1 (curve, low)</source>
        <translation>%1（曲線の下限）</translation>
    </message>
    <message>
        <source>%1 (curve, high)</source>
        <translation>%1（曲線の上限）</translation>
    </message>
    <message>
        <source>%1 (new data, low)</source>
        <translation>%1（観測値の下限）</translation>
    </message>
    <message>
        <source>%1 (new data, high)</source>
        <translation>%1（観測値の上限）</translation>
    </message>
    <message>
        <source>Cells typed by hand: %1</source>
        <translation>手入力したセル: %1 個</translation>
    </message>
    <message>
        <source>forecast</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>%1 of the %2 later values lie in the light band.</source>
        <translation>その後の %2 個の値のうち、%1 個が薄い帯の中にあります。</translation>
    </message>
    <message>
        <source>With 95 %, the dark band holds the true curve and the light band new data.</source>
        <translation>濃い帯は本当の曲線が、薄い帯は新しい観測値が、95 % の確かさで入る範囲です。</translation>
    </message>
    <message>
        <source>A log axis has no zero. Points left out for that reason: %1.</source>
        <translation>対数目盛には 0 がないため、%1 個の点を表示していません。</translation>
    </message>
    <message>
        <source>rows in use</source>
        <translation>使う範囲</translation>
    </message>
</context>
<context>
    <name>Disease</name>
    <message>
        <source>Measles</source>
        <translation>麻疹（はしか）</translation>
    </message>
    <message>
        <source>Seasonal influenza</source>
        <translation>季節性インフルエンザ</translation>
    </message>
    <message>
        <source>COVID-19 in early 2020</source>
        <translation>新型コロナ（2020 年初め）</translation>
    </message>
    <message>
        <source>%1: ℛ₀ = %2, from %3. Latent for %6 days and infectious for %4, from %5.</source>
        <translation>%1: ℛ₀ = %2（出典 %3）。うつすようになるまで %6 日、感染期間 %4 日（出典 %5）。</translation>
    </message>
    <message>
        <source>%1: ℛ₀ = %2, from %3. Infectious for %4 days, from %5. This model has no latent period, so the real wave is slower.</source>
        <translation>%1: ℛ₀ = %2（出典 %3）。感染期間 %4 日（出典 %5）。このモデルには潜伏期間がないので、実際の流行はもっとゆっくり進みます。</translation>
    </message>
</context>
<context>
    <name>Estimate</name>
    <message>
        <source>%1 = %2, with a 95 % interval from %3 to %4.</source>
        <translation>%1 = %2（95 % 区間は %3〜%4）。</translation>
    </message>
    <message>
        <source>The data do not determine %1: every value from %2 to %3 fits within %4.</source>
        <translation>このデータからは %1 は決まりません。%2〜%3 のどの値でも、ずれは %4 以内です。</translation>
    </message>
    <message>
        <source>The data do not determine %1: both %2 and %3 fit within %4.</source>
        <translation>このデータからは %1 は決まりません。%2 でも %3 でも、ずれは %4 以内です。</translation>
    </message>
    <message>
        <source>%1 = %2 fits best, but how sure that is could not be worked out.</source>
        <translation>最もよく合うのは %1 = %2 ですが、その確かさは求められませんでした。</translation>
    </message>
    <message>
        <source>The data do not determine %1: both %2 and %3 fit them.</source>
        <translation>このデータからは %1 は決まりません。%2 でも %3 でも当てはまります。</translation>
    </message>
    <message>
        <source>The data do not determine %1: every value from %2 to %3 fits them.</source>
        <translation>このデータからは %1 は決まりません。%2〜%3 のどの値でも当てはまります。</translation>
    </message>
    <message>
        <source>Held fixed: %1. Other values would give other estimates.</source>
        <translation>固定した値: %1。これらを変えると推定値も変わります。</translation>
    </message>
    <message>
        <source>The counts scatter no more than by chance.</source>
        <translation>件数のばらつきは、偶然の範囲内です。</translation>
    </message>
    <message>
        <source>Beyond chance, the counts scatter by about %1 (k = %2).</source>
        <translation>件数には、偶然の分のほかに約 %1 のばらつきがあります（k = %2）。</translation>
    </message>
    <message>
        <source>ρ is the number of susceptible people below which the outbreak declines.</source>
        <translation>感受性者の数が ρ を下回ると、流行は収まり始めます。</translation>
    </message>
    <message>
        <source>Reported share</source>
        <translation>報告率</translation>
    </message>
</context>
<context>
    <name>Event</name>
    <message>
        <source>when %1</source>
        <translation>%1 になったら</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>%1 に</translation>
    </message>
    <message>
        <source>every %1 from %2</source>
        <translation>%2 から %1 ごとに</translation>
    </message>
    <message>
        <source>every %1</source>
        <translation>%1 ごとに</translation>
    </message>
    <message>
        <source>white noise</source>
        <translation>白色ノイズ</translation>
    </message>
</context>
<context>
    <name>Failure</name>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>The character “%1” has no meaning in an equation.</source>
        <translation>文字「%1」は式の中では使えません。</translation>
    </message>
    <message>
        <source>“%1” is not expected here.</source>
        <translation>ここに「%1」は書けません。</translation>
    </message>
    <message>
        <source>The line ends too early: a number or a name is missing.</source>
        <translation>行が途中で終わっています。数または名前が足りません。</translation>
    </message>
    <message>
        <source>“%1” is missing here.</source>
        <translation>ここに「%1」が必要です。</translation>
    </message>
    <message>
        <source>This “%1” is never closed.</source>
        <translation>この「%1」が閉じられていません。</translation>
    </message>
    <message>
        <source>The closing quotation mark is missing.</source>
        <translation>閉じる引用符がありません。</translation>
    </message>
    <message>
        <source>An operator is missing before “%1”. To multiply, write *.</source>
        <translation>「%1」の前に演算子がありません。掛け算には * を書いてください。</translation>
    </message>
    <message>
        <source>Write an equation (x&apos; = …), a flow (S -&gt; I : …), a value (a = …) or an initial value (x(0) = …).</source>
        <translation>方程式（x&apos; = …）、フロー（S -&gt; I : …）、値（a = …）、初期値（x(0) = …）のいずれかを書いてください。</translation>
    </message>
    <message>
        <source>Only first derivatives can be written. Add a variable: %1&apos; = v and v&apos; = ….</source>
        <translation>書けるのは 1 階の微分方程式だけです。変数を増やして %1&apos; = v、v&apos; = … としてください。</translation>
    </message>
    <message>
        <source>“%1” is not defined.</source>
        <translation>「%1」は定義されていません。</translation>
    </message>
    <message>
        <source>There is no function called “%1”.</source>
        <translation>「%1」という関数はありません。</translation>
    </message>
    <message>
        <source>“%1” is not a function. To multiply, write %1*(…).</source>
        <translation>「%1」は関数ではありません。掛け算には %1*(…) と書いてください。</translation>
    </message>
    <message>
        <source>“%1” is a function of %2 value(s), but has %3 here.</source>
        <translation>「%1」の引数は %2 個ですが、ここでは %3 個です。</translation>
    </message>
    <message>
        <source>Write %1(t - τ) with a constant τ for a delay, %1(0) for the initial value, or %1*(…) to multiply.</source>
        <translation>時間遅れは定数 τ を使って %1(t - τ)、初期値は %1(0)、掛け算は %1*(…) と書いてください。</translation>
    </message>
    <message>
        <source>“%1” is already defined on line %2.</source>
        <translation>「%1」はすでに %2 行目で定義されています。</translation>
    </message>
    <message>
        <source>“%1” has a fixed meaning. Choose another name.</source>
        <translation>「%1」は意味が決まっています。別の名前にしてください。</translation>
    </message>
    <message>
        <source>These definitions go round in a circle: %1.</source>
        <translation>定義が循環しています: %1</translation>
    </message>
    <message>
        <source>%1 has no initial value. Add a line such as %1(0) = 1.</source>
        <translation>%1 の初期値がありません。%1(0) = 1 のような行を加えてください。</translation>
    </message>
    <message>
        <source>“%1” is not a variable: it has no equation and no flow.</source>
        <translation>「%1」は変数ではありません。方程式もフローもありません。</translation>
    </message>
    <message>
        <source>%1 must not depend on time or on the variables.</source>
        <translation>%1 は時間や変数に依存してはいけません。</translation>
    </message>
    <message>
        <source>An index must be a whole number from 0 to 1,000,000, worked out from numbers and other indices.</source>
        <translation>添字は、数とほかの添字から決まる 0 以上 1,000,000 以下の整数にしてください。</translation>
    </message>
    <message>
        <source>The model has no equation yet. Write one, such as x&apos; = -x.</source>
        <translation>まだ方程式がありません。x&apos; = -x のように書いてください。</translation>
    </message>
    <message>
        <source>There is no setting called @%1.</source>
        <translation>@%1 という設定はありません。</translation>
    </message>
    <message>
        <source>@%1 has no option called “%2”.</source>
        <translation>@%1 に「%2」という項目はありません。</translation>
    </message>
    <message>
        <source>“%1” is not written correctly. Example: %2</source>
        <translation>「%1」の書き方が正しくありません。例: %2</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 bytes.</source>
        <translation>テキストの長さが上限の %1 バイトを超えています。</translation>
    </message>
    <message>
        <source>A name is longer than the limit of %1 characters.</source>
        <translation>名前の長さが上限の %1 文字を超えています。</translation>
    </message>
    <message>
        <source>Brackets or definitions are nested deeper than the limit of %1 levels.</source>
        <translation>括弧または定義の入れ子が上限の %1 段を超えています。</translation>
    </message>
    <message>
        <source>The model has more than the limit of %1 variables.</source>
        <translation>変数の数が上限の %1 個を超えています。</translation>
    </message>
    <message>
        <source>Written out, the model is larger than the limit of %1 names or %2 operations.</source>
        <translation>展開したモデルの大きさが上限（名前 %1 個、演算 %2 回）を超えています。</translation>
    </message>
    <message>
        <source>“%1” is not defined, so it has become a new slider.</source>
        <translation>「%1」は定義されていないので、新しいスライダーにしました。</translation>
    </message>
    <message>
        <source>“%1” cannot be imported from an XPPAUT file.</source>
        <translation>XPPAUT ファイルの「%1」は読み込めません。</translation>
    </message>
    <message>
        <source>XPPAUT misreads the spacing in “%1”. Put a space after a keyword, and none around = in a list.</source>
        <translation>XPPAUT は「%1」の空白を誤って解釈します。キーワードの後には空白を入れ、値の並びでは = の前後に空白を入れないでください。</translation>
    </message>
    <message>
        <source>XPPAUT does not read “%1” as a comment here. Move it to a line of its own.</source>
        <translation>XPPAUT はこの位置の「%1」をコメントとして扱いません。独立した行に移してください。</translation>
    </message>
    <message>
        <source>“%1” cannot be imported. Write one range such as [1..9], then [j], [j+1], [j-1] or [j*2].</source>
        <translation>「%1」は読み込めません。範囲は [1..9] のように一つだけ書き、その後は [j]、[j+1]、[j-1]、[j*2] の形にしてください。</translation>
    </message>
    <message>
        <source>“%1” is used before XPPAUT has computed it (line %2), so its value would be out of date.</source>
        <translation>「%1」が XPPAUT で計算される（%2 行目）より前に使われているため、古い値になってしまいます。</translation>
    </message>
    <message>
        <source>Only delay(x, tau) with a variable x and a constant tau can be imported.</source>
        <translation>読み込めるのは、x が変数で tau が定数の delay(x, tau) だけです。</translation>
    </message>
    <message>
        <source>XPPAUT ignores delays unless the longest is declared. Add a line such as @ delay=10.</source>
        <translation>XPPAUT は最大の時間遅れが宣言されていないと、時間遅れを無視します。@ delay=10 のような行を加えてください。</translation>
    </message>
    <message>
        <source>“%1” can be imported only with fixed whole numbers that stay among names of one kind.</source>
        <translation>「%1」を読み込めるのは、同じ種類の名前の範囲に収まる、固定の整数を使う場合だけです。</translation>
    </message>
    <message>
        <source>Skipped, as it does not change the equations: %1</source>
        <translation>方程式に影響しないので読み飛ばしました: %1</translation>
    </message>
    <message>
        <source>XPPAUT reads “%1” as %2, and so does this import.</source>
        <translation>XPPAUT は「%1」を %2 と解釈します。ここでも同じように読み込みました。</translation>
    </message>
    <message>
        <source>“%1” is called “%2” here.</source>
        <translation>「%1」はここでは「%2」という名前になります。</translation>
    </message>
    <message>
        <source>The file starts at t = %1. Time is counted from 0 here, and the formulas add the difference.</source>
        <translation>このファイルは t = %1 から始まります。ここでは時間を 0 から数え、式の中でその差を足します。</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it like 0.25, 2.5e-4, 1/14 or 65%.</source>
        <translation>「%1」は数ではありません。0.25、2.5e-4、1/14、65% のように書いてください。</translation>
    </message>
    <message>
        <source>%1 cannot be %2: it must be at least %3.</source>
        <translation>%1 は %2 にできません。%3 以上にしてください。</translation>
    </message>
    <message>
        <source>%1 cannot be %2: it must be greater than %3.</source>
        <translation>%1 は %2 にできません。%3 より大きくしてください。</translation>
    </message>
    <message>
        <source>%1 cannot be %2: it must be at most %3.</source>
        <translation>%1 は %2 にできません。%3 以下にしてください。</translation>
    </message>
    <message>
        <source>With %1, %2 would be %3, beyond its limit of %4.</source>
        <translation>%1 では %2 が %3 になり、許される範囲（限界は %4）を外れます。</translation>
    </message>
    <message>
        <source>These values contradict each other: %1.</source>
        <translation>次の値は互いに矛盾します: %1</translation>
    </message>
    <message>
        <source>%1 cannot be reached by changing %2.</source>
        <translation>%2 を変えても %1 にはできません。</translation>
    </message>
    <message>
        <source>The model has no value called “%1”. It has: %2.</source>
        <translation>このモデルに「%1」という値はありません。設定できる値: %2</translation>
    </message>
    <message>
        <source>%1 is worked out by the model and cannot be set.</source>
        <translation>%1 はモデルの中で計算されるので、設定できません。</translation>
    </message>
    <message>
        <source>%1 is not a finite number with these values.</source>
        <translation>この値では %1 が有限の数になりません。</translation>
    </message>
    <message>
        <source>The range from %1 to %2 is empty: its end must be above its start.</source>
        <translation>%1 から %2 までの範囲は空です。上限を下限より大きくしてください。</translation>
    </message>
    <message>
        <source>The delay of %1 is %2, but a delay cannot be negative.</source>
        <translation>%1 の時間遅れが %2 になっています。時間遅れは負にできません。</translation>
    </message>
    <message>
        <source>%1 grows without bound near t = %2. The solution ends there.</source>
        <translation>%1 が t = %2 の付近で発散します。解はそこで終わります。</translation>
    </message>
    <message>
        <source>%1 is undefined at t = %2: a division by zero, or a root or logarithm of a negative number.</source>
        <translation>t = %2 で %1 を計算できません。0 で割っているか、負の数の平方根や対数をとっています。</translation>
    </message>
    <message>
        <source>The rate of %1 becomes infinite near t = %2, as in a division by zero. The solution ends there.</source>
        <translation>t = %2 の付近で %1 の変化率が無限大になります（0 で割っている場合など）。解はそこで終わります。</translation>
    </message>
    <message>
        <source>%1 fell below 1e-290, too small to compute with, so its return after t = %2 cannot be timed.</source>
        <translation>%1 が計算できないほど小さく（1e-290 未満に）なったため、t = %2 以降に再び増える時刻は求められません。</translation>
    </message>
    <message>
        <source>A condition switches back and forth without end at t = %1. The solution ends there.</source>
        <translation>t = %1 で条件が際限なく切り替わります。解はそこで終わります。</translation>
    </message>
    <message>
        <source>A step of %1 would need %2 steps; the limit is %3. Choose a larger step or a shorter time span.</source>
        <translation>刻み幅 %1 では %2 ステップが必要です（上限は %3）。刻み幅を大きくするか、期間を短くしてください。</translation>
    </message>
    <message>
        <source>The run reached the limit of %1 steps at t = %2. Choose a shorter time span.</source>
        <translation>t = %2 で上限の %1 ステップに達しました。期間を短くしてください。</translation>
    </message>
    <message>
        <source>The calculation was cancelled.</source>
        <translation>計算を中止しました。</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>メモリが足りません。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 を読み込めません: %2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 に書き込めません: %2</translation>
    </message>
    <message>
        <source>%1 is not text in UTF-8, UTF-16 or Shift_JIS. Save it as UTF-8.</source>
        <translation>%1 は UTF-8、UTF-16、Shift_JIS のいずれのテキストでもありません。UTF-8 で保存してください。</translation>
    </message>
    <message>
        <source>A picture cannot be %1: each side takes %2 to %3 pixels, and the whole at most %4.</source>
        <translation>画像の大きさは %1 にできません。各辺は %2〜%3 ピクセル、全体は %4 ピクセル以下にしてください。</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”. Expected: %3</source>
        <translation>%1 に「%2」は指定できません。正しい形: %3</translation>
    </message>
    <message>
        <source>%1 is missing. See “epiphase --help”.</source>
        <translation>%1 が指定されていません。「epiphase --help」をご覧ください。</translation>
    </message>
    <message>
        <source>“%1” is not an option of this command. See “epiphase --help”.</source>
        <translation>「%1」はこのコマンドのオプションではありません。「epiphase --help」をご覧ください。</translation>
    </message>
    <message>
        <source>There is no display to open the window on. The commands need none: see “epiphase --help”.</source>
        <translation>ウィンドウを開くためのディスプレイがありません。コマンドはディスプレイなしで使えます。「epiphase --help」をご覧ください。</translation>
    </message>
    <message>
        <source>“%1” is not a measure. Write peak:X, peak_time:X, last:X, at_peak:X:Y or final_size.</source>
        <translation>「%1」は表示する量として指定できません。peak:X、peak_time:X、last:X、at_peak:X:Y、final_size のいずれかを書いてください。</translation>
    </message>
    <message>
        <source>The model has no curve called “%1”. It has: %2.</source>
        <translation>このモデルに「%1」という曲線はありません。使える曲線: %2</translation>
    </message>
    <message>
        <source>There is no final size: this is not an epidemic that comes to an end.</source>
        <translation>終わりのある流行ではないので、最終規模はありません。</translation>
    </message>
    <message>
        <source>A sweep needs a value to vary and something to measure.</source>
        <translation>一括計算には、変化させる値と表示する量が必要です。</translation>
    </message>
    <message>
        <source>%1 is varied twice.</source>
        <translation>%1 が二重に指定されています。</translation>
    </message>
    <message>
        <source>%1 cannot take %2 values: it needs at least one.</source>
        <translation>%1 の値の個数は %2 にできません。1 以上にしてください。</translation>
    </message>
    <message>
        <source>A logarithmic range of %1 must start above 0.</source>
        <translation>%1 の対数目盛の下限は 0 より大きくしてください。</translation>
    </message>
    <message>
        <source>This sweep has %1 points, but at most %2 are possible.</source>
        <translation>この一括計算は %1 通りになりますが、上限は %2 通りです。</translation>
    </message>
    <message>
        <source>The period for %1 ends at %3, before it starts at %2.</source>
        <translation>%1 の対策期間の終わり（%3）が始め（%2）より前になっています。</translation>
    </message>
    <message>
        <source>%1 cannot be scaled by %2: a factor is a finite number from 0 up.</source>
        <translation>%1 を %2 倍にはできません。倍率は 0 以上の有限の数にしてください。</translation>
    </message>
    <message>
        <source>The intervention on %1 cannot be at t = %2: time runs from 0 on.</source>
        <translation>%1 を変える対策の時刻は t = %2 にできません。0 以上にしてください。</translation>
    </message>
    <message>
        <source>“%1” cannot be scaled, as it is not a parameter of the rates. These are: %2.</source>
        <translation>「%1」は変化率に現れるパラメータではないので、変えられません。変えられる値: %2</translation>
    </message>
    <message>
        <source>%1 cannot be scaled, as it sets a delay.</source>
        <translation>%1 は時間遅れを決める値なので、途中では変えられません。</translation>
    </message>
    <message>
        <source>%2 of %1 cannot be moved: a share is from 0 to 100 %.</source>
        <translation>%1 の %2 は移せません。割合は 0〜100 % にしてください。</translation>
    </message>
    <message>
        <source>The model has no variable called “%1”. It has: %2.</source>
        <translation>このモデルに「%1」という変数はありません。使える変数: %2</translation>
    </message>
    <message>
        <source>%1 cannot be moved to itself. Choose two different classes.</source>
        <translation>%1 を同じ区分には移せません。異なる二つの区分を選んでください。</translation>
    </message>
    <message>
        <source>There are %1 interventions; the limit is %2.</source>
        <translation>対策が %1 個あります。上限は %2 個です。</translation>
    </message>
    <message>
        <source>Random runs need flows such as S -&gt; I : …, but %1 has an equation.</source>
        <translation>ランダムな試行には S -&gt; I : … のようなフローが必要ですが、%1 は方程式で書かれています。</translation>
    </message>
    <message>
        <source>Random runs are not possible with a delay, and the rates use the past of %1.</source>
        <translation>変化率が過去の %1 を使っています。時間遅れがあるとランダムな試行はできません。</translation>
    </message>
    <message>
        <source>This model is in shares. For random runs, say how many people there are.</source>
        <translation>このモデルは割合で書かれています。ランダムな試行には人数を指定してください。</translation>
    </message>
    <message>
        <source>%1 starts at %2, but a random run cannot have a negative number of people.</source>
        <translation>%1 の初期値が %2 ですが、ランダムな試行では人数を負にできません。</translation>
    </message>
    <message>
        <source>In a random run %1 passes the limit of %2 people at t = %3.</source>
        <translation>試行の途中、t = %3 で %1 が上限の %2 人を超えました。</translation>
    </message>
    <message>
        <source>The rate of the flow %1 is %3 at t = %2 in a random run. A rate of events cannot be negative.</source>
        <translation>試行の途中、t = %2 でフロー %1 の速さが %3 になりました。ランダムな試行では、速さを負にできません。</translation>
    </message>
    <message>
        <source>The rate of the flow %1 is not a finite number at t = %2 in a random run.</source>
        <translation>試行の途中、t = %2 でフロー %1 の速さが有限の数でなくなりました。</translation>
    </message>
    <message>
        <source>A random run reached the limit of %1 steps at t = %2. Choose a shorter time span.</source>
        <translation>試行が t = %2 で上限の %1 ステップに達しました。期間を短くしてください。</translation>
    </message>
    <message>
        <source>The rates switch more than %1 times by t = %2, too often for random runs.</source>
        <translation>t = %2 までにフローの速さが %1 回を超えて切り替わるため、ランダムな試行はできません。</translation>
    </message>
    <message>
        <source>Choose a column of data to match, and at least one value to fit.</source>
        <translation>対応させるデータの列と、推定する値を一つ以上選んでください。</translation>
    </message>
    <message>
        <source>%1 is listed twice among the values to fit.</source>
        <translation>推定する値に %1 が二重に指定されています。</translation>
    </message>
    <message>
        <source>%1 values are to be fitted, but at most %2 are possible.</source>
        <translation>推定する値が %1 個ありますが、上限は %2 個です。</translation>
    </message>
    <message>
        <source>Fitting %1 value(s) needs more data points than that, but only %2 can be used.</source>
        <translation>%1 個の値を推定するにはそれより多くのデータが必要ですが、使えるのは %2 点です。</translation>
    </message>
    <message>
        <source>The data have %1 points, but at most %2 can be used. Choose a shorter range.</source>
        <translation>データが %1 点ありますが、上限は %2 点です。範囲を短くしてください。</translation>
    </message>
    <message>
        <source>The time in row %1 is %2, but times must start at 0 or later and never go back.</source>
        <translation>%1 行目の時刻が %2 です。時刻は 0 以上で、前の行より戻らないようにしてください。</translation>
    </message>
    <message>
        <source>The data are all zero, so there is nothing to fit.</source>
        <translation>データがすべて 0 なので、当てはめられません。</translation>
    </message>
    <message>
        <source>%1 has no effect on the curves that are matched, so it cannot be fitted.</source>
        <translation>%1 は対応させた曲線に影響しないので、推定できません。</translation>
    </message>
    <message>
        <source>%1 cannot change while the other values are fitted or held. Fit or hold fewer of them.</source>
        <translation>ほかの値を推定または固定したままでは %1 を変えられません。推定・固定する値を減らしてください。</translation>
    </message>
    <message>
        <source>No values were found at which the model can be solved over all of the data.</source>
        <translation>データの期間全体でモデルを解ける値が見つかりませんでした。</translation>
    </message>
    <message>
        <source>The model’s %1 is not positive at t = %2, so it cannot be fitted on logarithms.</source>
        <translation>t = %2 でモデルの %1 が正でないので、対数では当てはめられません。</translation>
    </message>
    <message>
        <source>This fit takes too much work. Fit fewer values, use fewer data, or start nearer.</source>
        <translation>この当てはめは計算量が多すぎます。推定する値やデータを減らすか、もっと近い値から始めてください。</translation>
    </message>
    <message>
        <source>The reproduction number needs at least %1 days, but there are %2.</source>
        <translation>実効再生産数には %1 日分以上のデータが必要ですが、%2 日分しかありません。</translation>
    </message>
    <message>
        <source>A serial interval needs a mean above 1 day and a deviation above 0, not %1 and %2.</source>
        <translation>発症間隔の平均は 1 日より、標準偏差は 0 より大きくしてください（現在は %1 と %2）。</translation>
    </message>
    <message>
        <source>A serial interval with the mean %1 and the deviation %2 reaches beyond %3 days, which is too long.</source>
        <translation>平均 %1、標準偏差 %2 の発症間隔は %3 日を超えて続くため、長すぎます。</translation>
    </message>
    <message>
        <source>The generation time must be greater than 0, not %1.</source>
        <translation>世代時間は 0 より大きくしてください（現在は %1）。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB for data.</source>
        <translation>%1 はデータの上限の %2 MB を超えています。</translation>
    </message>
    <message>
        <source>The table is larger than the limit of %1 columns or %2 values.</source>
        <translation>表の大きさが上限（%1 列、%2 個の値）を超えています。</translation>
    </message>
    <message>
        <source>%1 is not text in the encoding %2.</source>
        <translation>%1 は文字コード %2 のテキストではありません。</translation>
    </message>
    <message>
        <source>The quotation mark that opens “%1” is never closed.</source>
        <translation>「%1」の始めの引用符が閉じられていません。</translation>
    </message>
    <message>
        <source>No table of times and numbers was found. Check the separator and the header row.</source>
        <translation>時刻と数値の表が見つかりません。区切り文字と見出し行を確かめてください。</translation>
    </message>
    <message>
        <source>There is no table “%1”. The file has: %2.</source>
        <translation>「%1」という表はありません。ファイルにある表: %2</translation>
    </message>
    <message>
        <source>This row has %1 cells, but the table has %2 columns. Check the separator, and put quotation marks around cells that contain it.</source>
        <translation>この行にはセルが %1 個ありますが、表は %2 列です。区切り文字を確かめ、区切り文字を含むセルは引用符で囲んでください。</translation>
    </message>
    <message>
        <source>No column holds dates or times. Choose one of: %1.</source>
        <translation>日付や時刻の列がありません。次から選んでください: %1</translation>
    </message>
    <message>
        <source>The data have no column called “%1”. They have: %2.</source>
        <translation>データに「%1」という列はありません。使える列: %2</translation>
    </message>
    <message>
        <source>“%1” is not a date or time that fits this table. Write dates like 2020-02-15.</source>
        <translation>「%1」はこの表に合う日付・時刻ではありません。日付は 2020-02-15 のように書いてください。</translation>
    </message>
    <message>
        <source>The date “%1” can be read in more than one way. Say whether the day, the month or the year comes first.</source>
        <translation>日付「%1」は複数の読み方ができます。日・月・年のどれが先かを指定してください。</translation>
    </message>
    <message>
        <source>“%1” does not have the day and the month in the same order as the other dates.</source>
        <translation>「%1」は日と月の順序がほかの日付と違います。</translation>
    </message>
    <message>
        <source>“%1” can be read as %2 or as %3. Say whether the decimal mark is a point or a comma.</source>
        <translation>「%1」は %2 とも %3 とも読めます。小数点がピリオドかコンマかを指定してください。</translation>
    </message>
    <message>
        <source>“%1” and “%2” have different decimal marks. Say whether it is a point or a comma.</source>
        <translation>「%1」と「%2」で小数点の記号が違います。ピリオドかコンマかを指定してください。</translation>
    </message>
    <message>
        <source>“%1” has no year. Say in which year the data begin.</source>
        <translation>「%1」には年がありません。データが始まる年を指定してください。</translation>
    </message>
    <message>
        <source>No row has “%2” in “%1”. It has: %3.</source>
        <translation>「%1」が「%2」の行はありません。選べる値: %3</translation>
    </message>
    <message>
        <source>No numbers are left with these filters and this range of time.</source>
        <translation>この絞り込みと期間では、数値が残りません。</translation>
    </message>
    <message>
        <source>The file has %1 tables. This one is “%2”.</source>
        <translation>ファイルには表が %1 個あります。これは「%2」です。</translation>
    </message>
    <message>
        <source>Cells of “%1” that are not numbers, such as “%2”, count as missing (%3 in all).</source>
        <translation>「%1」の数でないセル（「%2」など、全部で %3 個）は欠測として扱います。</translation>
    </message>
    <message>
        <source>Rows without a readable time, such as “%1”, are skipped (%2 in all).</source>
        <translation>時刻を読めない行（「%1」など、全部で %2 行）は読み飛ばしました。</translation>
    </message>
    <message>
        <source>“%1” is read as %2.</source>
        <translation>「%1」は %2 と読みました。</translation>
    </message>
    <message>
        <source>The first column, “%1”, is taken as time.</source>
        <translation>最初の列「%1」を時刻とみなします。</translation>
    </message>
    <message>
        <source>%1 is not a scenario of epiphase.</source>
        <translation>%1 は epiphase のシナリオではありません。</translation>
    </message>
    <message>
        <source>%1 is damaged or cut short, at byte %2.</source>
        <translation>%1 は %2 バイト目で壊れているか、途切れています。</translation>
    </message>
    <message>
        <source>%1 is damaged: “%2” is missing, is unknown or has an impossible value.</source>
        <translation>%1 は壊れています。「%2」がないか、不明な項目か、ありえない値です。</translation>
    </message>
    <message>
        <source>%1 was saved by a newer epiphase (format %2; this one reads up to %3). Update epiphase to open it.</source>
        <translation>%1 は新しい epiphase で保存されたものです（形式 %2。このバージョンが読めるのは %3 までです）。epiphase を更新してください。</translation>
    </message>
    <message>
        <source>A scenario file can hold at most %1 MB and %2 values.</source>
        <translation>シナリオファイルに入れられるのは、%1 MB、値 %2 個までです。</translation>
    </message>
    <message>
        <source>A scenario file can hold at most %2 of “%1”.</source>
        <translation>シナリオファイルの「%1」の上限は %2 です。</translation>
    </message>
    <message>
        <source>%1 carries no scenario. Only a PNG exported by epiphase does, and other programs may strip it.</source>
        <translation>%1 にはシナリオが入っていません。入っているのは epiphase が書き出した PNG だけで、ほかのソフトで編集すると消えることがあります。</translation>
    </message>
    <message>
        <source>“%1” is not a built-in model, a lesson or a file. “epiphase list” shows the ids.</source>
        <translation>「%1」は組み込みのモデルでも、レッスンでも、ファイルでもありません。ID は「epiphase list」で表示できます。</translation>
    </message>
    <message>
        <source>This view has no finished result to export.</source>
        <translation>この画面には、書き出せる計算結果がまだありません。</translation>
    </message>
    <message>
        <source>%1 is open in another program, such as Excel, and was left as it was. Close it there and try again, or choose another name.</source>
        <translation>%1 は Excel などのほかのプログラムで開かれているため、上書きしませんでした。そちらで閉じてからやり直すか、別の名前にしてください。</translation>
    </message>
    <message>
        <source>“%1” is not defined. If it is a product, define %2.</source>
        <translation>「%1」は定義されていません。積のつもりなら、%2 を定義してください。</translation>
    </message>
    <message>
        <source>This can be read as %1 or as %2. Write the one that you mean.</source>
        <translation>%1 とも %2 とも読めます。意図するほうを書いてください。</translation>
    </message>
    <message>
        <source>The @ lines were written for other equations, so what they say is left out unless it has been checked. If they still hold, write %1.</source>
        <translation>@ の行は別の方程式のために書かれたものなので、計算で確かめられない説明は表示しません。今も正しければ %1 と書いてください。</translation>
    </message>
    <message>
        <source>The model&apos;s own %1 is %2, but its equations give ℛ₀ = %3.</source>
        <translation>モデルに書かれた %1 は %2 ですが、方程式から求めると ℛ₀ = %3 です。</translation>
    </message>
    <message>
        <source>ℛ₀ = %1 is implausibly large. Check the rates and their units.</source>
        <translation>ℛ₀ = %1 は大きすぎるようです。感染率などの値と単位を確かめてください。</translation>
    </message>
    <message>
        <source>ℛ₀ = %1 is implausibly large. Here infection has the form βSI; if your book writes βSI/N, divide by the population too.</source>
        <translation>ℛ₀ = %1 は大きすぎるようです。ここでの感染項は βSI の形です。教科書が βSI/N なら、総人口で割ってください。</translation>
    </message>
    <message>
        <source>A model needs at least one box.</source>
        <translation>モデルには箱が少なくとも 1 つ必要です。</translation>
    </message>
    <message>
        <source>A diagram holds at most %1 boxes and %2 flows. A larger model is written in the text.</source>
        <translation>図にできるのは箱 %1 個、フロー %2 本までです。それより大きいモデルはテキストで書いてください。</translation>
    </message>
    <message>
        <source>A box cannot be called “%1”. Choose one word that begins with a letter and is not in use.</source>
        <translation>「%1」は箱の名前にできません。文字で始まる、まだ使われていない 1 語にしてください。</translation>
    </message>
    <message>
        <source>Written out as a script, the model is longer than the limit of %1 numbers, names and operations, or is nested too deeply.</source>
        <translation>スクリプトに書き出すと、数・名前・演算の合計が上限の %1 個を超えるか、入れ子が深くなりすぎます。</translation>
    </message>
    <message>
        <source>SciPy has no solver for equations with a delay. Export the model for R instead.</source>
        <translation>SciPy には時間遅れのある方程式の解法がありません。R 用に書き出してください。</translation>
    </message>
    <message>
        <source>A script cannot combine a delay with interventions or with @history.</source>
        <translation>スクリプトでは、時間遅れを対策や @history と組み合わせられません。</translation>
    </message>
    <message>
        <source>R has no function %1. Export the model for Python instead.</source>
        <translation>R には関数 %1 がありません。Python 用に書き出してください。</translation>
    </message>
    <message>
        <source>A script solves accurately, so it would not draw the curves of Euler&apos;s or the Runge-Kutta method. Choose the automatic method.</source>
        <translation>スクリプトは高精度で解くため、オイラー法やルンゲ・クッタ法の曲線は再現できません。数値解法を「自動」にしてください。</translation>
    </message>
    <message>
        <source>A period scales N, which would give other curves in the other form. Remove that period first.</source>
        <translation>N を変える対策期間があるため、書き方を切り替えると曲線が変わってしまいます。先にその対策期間を削除してください。</translation>
    </message>
    <message>
        <source>“%1” is read as %2. If you mean the product, write %3.</source>
        <translation>「%1」は %2 と読みました。積のつもりなら %3 と書いてください。</translation>
    </message>
    <message>
        <source>A fit of counts needs whole numbers, but the column for %1 holds %2. Use least squares for such values.</source>
        <translation>件数として当てはめるには整数が必要ですが、%1 に対応する列に %2 があります。このような値には最小二乗法を使ってください。</translation>
    </message>
    <message>
        <source>The model’s %1 is not positive at t = %2, so it cannot explain the %3 that were counted.</source>
        <translation>t = %2 でモデルの %1 が正にならないため、観測された %3 件を説明できません。</translation>
    </message>
    <message>
        <source>The population %1 is %2, but the data for %3 reach %4. No curve can get there: raise %1, or let it be free.</source>
        <translation>人口 %1 は %2 ですが、%3 のデータは %4 に達しています。これでは曲線が届かないので、%1 を大きくするか、推定する値に加えてください。</translation>
    </message>
    <message>
        <source>Rows are absent in %1 place(s), first before t = %2. The count after a gap is taken to cover the usual step of %3 only. If it includes the days before it, say so (--gaps included).</source>
        <translation>行の抜けが %1 か所あります（最初は t = %2 の直前）。抜けの直後の件数は、通常の間隔 %3 の分だけとみなしました。抜けた日の分も含む場合は、そう指定してください（--gaps included）。</translation>
    </message>
    <message>
        <source>The data are counts, which scatter more where they are large, so least squares gives intervals that are too narrow. Fit them as counts (--residuals negbin).</source>
        <translation>件数のデータは値が大きいほどばらつくため、最小二乗法の区間は狭すぎます。件数として当てはめてください（--residuals negbin）。</translation>
    </message>
    <message>
        <source>The data for %1 look cumulative. The errors of a running total are not independent, so the intervals are too narrow. Fit its increases (--convert daily with --increase).</source>
        <translation>%1 のデータは累積値のようです。累積値の誤差は独立でないため、区間は狭すぎます。増加分を当てはめてください（--convert daily と --increase）。</translation>
    </message>
    <message>
        <source>The counts scatter %1 times as much as Poisson counts would, so the intervals are too narrow. Allow for more scatter (--residuals negbin).</source>
        <translation>件数の分散がポアソン分布の %1 倍あるため、区間は狭すぎます。より大きなばらつきを見込んでください（--residuals negbin）。</translation>
    </message>
    <message>
        <source>The reproduction number needs daily or weekly counts, a whole number of days up to %2 apart, but the rows are %1 apart.</source>
        <translation>実効再生産数の推定には、日ごとや週ごとの件数（%2 日以下の整数の間隔）が必要ですが、行の間隔は %1 です。</translation>
    </message>
    <message>
        <source>The row of %1 is out of step with the others, which are %2 day(s) apart.</source>
        <translation>%1 の行が、ほかの行の間隔（%2 日）からずれています。</translation>
    </message>
    <message>
        <source>The rows span %1 days, but the limit for the reproduction number is %2. Choose a shorter range.</source>
        <translation>行の範囲が %1 日ありますが、実効再生産数の推定の上限は %2 日です。範囲を短くしてください。</translation>
    </message>
    <message>
        <source>The column hardly ever falls, so it looks cumulative. If it is a running total, these estimates are wrong: convert it to daily counts (--convert daily).</source>
        <translation>この列はほとんど減らないため、累積値のようです。累積値なら推定は誤りなので、日ごとの件数に変換してください（--convert daily）。</translation>
    </message>
    <message>
        <source>The count is missing or negative for %1, so the estimates just after that are left empty.</source>
        <translation>%1 の件数が欠けているか負のため、その直後の推定値は空欄にしました。</translation>
    </message>
    <message>
        <source>The data begin within a wave, and the cases before them are unknown, so the estimates up to %1 are too high.</source>
        <translation>データが流行の途中から始まり、それ以前の感染者がわからないため、%1 までの推定値は高すぎます。</translation>
    </message>
    <message>
        <source>%1 estimate(s) are left empty, because there were too few cases before them.</source>
        <translation>直前の感染者が少なすぎるため、%1 個の推定値を空欄にしました。</translation>
    </message>
    <message>
        <source>The reported share cannot be %1. It is above 0 and at most 100 %.</source>
        <translation>報告率を %1 にはできません。0 より大きく 100 % 以下にしてください。</translation>
    </message>
    <message>
        <source>The bands could not be worked out in full, so they may be too narrow.</source>
        <translation>帯を最後まで計算できなかったため、実際より狭い可能性があります。</translation>
    </message>
    <message>
        <source>The reproduction number needs one row for each time. Choose one of the replicates with a filter.</source>
        <translation>実効再生産数の推定には、時点ごとに 1 行のデータが必要です。絞り込みで反復測定の一つを選んでください。</translation>
    </message>
    <message>
        <source>%1 is a kind of workbook that cannot be read, or has a password. Copy its cells and paste them here, or save it as CSV or as .xlsx.</source>
        <translation>%1 は読み込めない形式のブックか、パスワード付きのブックです。セルをコピーしてここに貼り付けるか、CSV または .xlsx で保存してください。</translation>
    </message>
    <message>
        <source>The workbook %1 is damaged or cut short (in %2).</source>
        <translation>ブック %1 は壊れているか、途中で切れています（%2）。</translation>
    </message>
    <message>
        <source>Unpacked, the workbook %1 is larger than the limit of %2 MB.</source>
        <translation>ブック %1 は、展開すると上限の %2 MB を超えます。</translation>
    </message>
    <message>
        <source>The sheet has more than the limit of %1 merged cells.</source>
        <translation>シートの結合セルが上限の %1 個を超えています。</translation>
    </message>
    <message>
        <source>Formulas without a stored value, such as that in %1, count as missing (%2 in all). Open the workbook in a spreadsheet program and save it again.</source>
        <translation>%1 など、計算結果が保存されていない数式は欠測として扱います（全 %2 個）。表計算ソフトでブックを開き、保存し直してください。</translation>
    </message>
    <message>
        <source>The workbook has %1 sheets. This one is “%2”.</source>
        <translation>ブックには %1 枚のシートがあります。これは「%2」です。</translation>
    </message>
    <message>
        <source>There are several rows for %1. Choose one value of “%2”, such as “%3”, or say what these rows are.</source>
        <translation>%1 の行が複数あります。「%2」の値を一つ（「%3」など）選ぶか、これらの行の扱いを指定してください。</translation>
    </message>
    <message>
        <source>%1 appears more than once, and no column tells the entries apart. Correct it, or say what these rows are.</source>
        <translation>%1 が複数回あり、区別できる列がありません。修正するか、これらの行の扱いを指定してください。</translation>
    </message>
    <message>
        <source>Time runs across the columns of this table, so “%1” cannot be its time column.</source>
        <translation>この表では時間が横に並んでいるため、「%1」を時刻の列にはできません。</translation>
    </message>
    <message>
        <source>%1 has no week 53 in %2 weeks. Say whether the weeks are ISO or MMWR weeks.</source>
        <translation>%2 週では、%1 年に第 53 週はありません。ISO 週か MMWR 週かを指定してください。</translation>
    </message>
    <message>
        <source>The weeks are read as MMWR weeks, which begin on Sunday.</source>
        <translation>週は、日曜日に始まる MMWR 週として読みます。</translation>
    </message>
    <message>
        <source>The rows are counted by “%1”. Other columns hold dates too: %2.</source>
        <translation>行を「%1」で集計します。日付の列はほかにもあります: %2。</translation>
    </message>
    <message>
        <source>Rows without a readable date in “%1” are not counted (%2 of %3).</source>
        <translation>「%1」の日付を読めない行は集計しません（%3 行中 %2 行）。</translation>
    </message>
    <message>
        <source>The rows reach from %1 to %2, which is more than the limit of %3 days. Correct the date, or choose a range.</source>
        <translation>行の範囲が %1 から %2 までで、上限の %3 日を超えています。日付を直すか、範囲を指定してください。</translation>
    </message>
    <message>
        <source>There are more than the limit of %2 replicates for %1.</source>
        <translation>%1 の反復測定が上限の %2 行を超えています。</translation>
    </message>
    <message>
        <source>Some times, such as %1, have fewer replicates than others. They are left out of conversions and sums over rows, since it is not known which replicate is absent.</source>
        <translation>%1 など、反復測定の数がほかより少ない時点があります。どの測定が欠けているかわからないため、変換や行の合計ではその時点を除きます。</translation>
    </message>
    <message>
        <source>At most %1 cells can be typed. Keep a larger table in a spreadsheet program.</source>
        <translation>入力できるセルは %1 個までです。大きな表は表計算ソフトで作ってください。</translation>
    </message>
    <message>
        <source>%1 advances in steps, but %2 changes continuously. Write either recurrences alone or none.</source>
        <translation>%1 は漸化式ですが、%2 は連続的に変化します。漸化式と、微分方程式やフローとは混ぜられません。</translation>
    </message>
    <message>
        <source>Write a recurrence with its latest value on the left, as in %1(t+2) = %1(t+1) + %1(t).</source>
        <translation>漸化式は %1(t+2) = %1(t+1) + %1(t) のように、いちばん後の時刻の値を左辺に書いてください。</translation>
    </message>
    <message>
        <source>%1 has no value. A recurrence of order %2 needs that many values to start from, such as %1 = 1.</source>
        <translation>%1 の値がありません。この漸化式には初期値が %2 個必要です。%1 = 1 のような行を加えてください。</translation>
    </message>
    <message>
        <source>%1 cannot be given, because it follows from the equations.</source>
        <translation>%1 は方程式から決まるので、指定できません。</translation>
    </message>
    <message>
        <source>%1 is not known yet at step t. A variable can be read only as far ahead as its own recurrence goes.</source>
        <translation>%1 は、時刻 t ではまだ決まっていません。使えるのは、その変数の漸化式の左辺の時刻までです。</translation>
    </message>
    <message>
        <source>In a recurrence, a delay is a whole number of steps, but that of %1 is %2.</source>
        <translation>漸化式では時間遅れは整数でなければなりませんが、%1 の時間遅れは %2 です。</translation>
    </message>
    <message>
        <source>A recurrence is worked out exactly, step by step, so it takes no numerical method.</source>
        <translation>漸化式は 1 ステップずつそのまま計算するので、数値解法は選べません。</translation>
    </message>
    <message>
        <source>Write an event as “when I &gt; 100: a = 1”, “at t = 30: a = 1” or “every 365: a = 1”.</source>
        <translation>イベントは「when I &gt; 100: a = 1」「at t = 30: a = 1」「every 365: a = 1」のように書いてください。</translation>
    </message>
    <message>
        <source>A changing value is hardly ever exactly equal to another. Write &gt; or &lt; in this event.</source>
        <translation>変化する値がちょうど等しくなることは、まずありません。このイベントには &gt; か &lt; を使ってください。</translation>
    </message>
    <message>
        <source>An event cannot set %1. It can set a variable, or a parameter that is a plain number.</source>
        <translation>イベントで %1 は変えられません。変えられるのは、変数と、数値で与えたパラメータです。</translation>
    </message>
    <message>
        <source>This event sets %1 twice.</source>
        <translation>このイベントは %1 に二度代入しています。</translation>
    </message>
    <message>
        <source>In a model with a delay, an event can set variables, but not the parameter %1.</source>
        <translation>時間遅れのあるモデルでは、イベントで変えられるのは変数だけで、パラメータ %1 は変えられません。</translation>
    </message>
    <message>
        <source>The model has more than %1 events.</source>
        <translation>モデルのイベントが %1 個を超えています。</translation>
    </message>
    <message>
        <source>Events pile up without end at t = %1. The solution ends there.</source>
        <translation>t = %1 でイベントが際限なく続きます。解はそこで終わります。</translation>
    </message>
    <message>
        <source>Events have happened %1 times by t = %2, which is the limit. The solution ends there.</source>
        <translation>t = %2 までにイベントが上限の %1 回に達しました。解はそこで終わります。</translation>
    </message>
    <message>
        <source>In the equation of %1, noise must be a term of its own, as in a − b*x + σ*x*ξ. White noise cannot be squared, divided by or put into a function.</source>
        <translation>%1 の方程式では、ノイズを a − b*x + σ*x*ξ のように 1 次の項として書いてください。白色ノイズは、2 乗したり、分母や関数の中に入れたりできません。</translation>
    </message>
    <message>
        <source>Noise can stand in equations and flows, but not in %1.</source>
        <translation>ノイズは方程式とフローには書けますが、%1 には書けません。</translation>
    </message>
    <message>
        <source>A model cannot have both noise and a delay, and the rates use the past of %1.</source>
        <translation>ノイズと時間遅れは同時に使えませんが、%1 の過去の値が使われています。</translation>
    </message>
    <message>
        <source>The noise is left out of this solution. Use Chance, or the command chance, to include it.</source>
        <translation>この解にはノイズが入っていません。ノイズを入れるには「偶然を入れる」か chance コマンドを使ってください。</translation>
    </message>
    <message>
        <source>With noise, %1 changes too quickly to be followed in %2 steps. Shorten the time span or lessen the noise.</source>
        <translation>ノイズを入れると %1 の変化が速すぎて、%2 ステップでは追えません。期間を短くするか、ノイズを小さくしてください。</translation>
    </message>
    <message>
        <source>In a random run, %1 is undefined or infinite at t = %2. If noise takes a root’s argument below zero, write sqrt(max(x, 0)).</source>
        <translation>ある試行で、t = %2 に %1 が未定義か無限大になりました。ノイズで根号の中が負になる場合は、sqrt(max(x, 0)) と書いてください。</translation>
    </message>
    <message>
        <source>Random runs of whole people are not possible with events, a triggered period or a repeated move.</source>
        <translation>イベント、条件で始まる対策期間、繰り返しの移動があると、一人ずつのランダムな試行はできません。</translation>
    </message>
    <message>
        <source>A recurrence has no single events to draw. Add noise to it, as in “ξ ~ white noise”, for random runs.</source>
        <translation>漸化式では、一人ずつの出来事をランダムに起こせません。ランダムな試行には「ξ ~ white noise」のようにノイズを加えてください。</translation>
    </message>
    <message>
        <source>The level at which the period ends (%2) must be lower than that at which it begins (%1).</source>
        <translation>対策を解除する基準（%2）は、開始する基準（%1）より小さくしてください。</translation>
    </message>
    <message>
        <source>The points of a table must ascend, but %1 follows %2.</source>
        <translation>表の点は小さい順に並べてください。%2 の後に %1 があります。</translation>
    </message>
    <message>
        <source>A table has at most %1 points.</source>
        <translation>表の点は %1 個までです。</translation>
    </message>
    <message>
        <source>A table needs two columns, but this has %1.</source>
        <translation>表は 2 列にしてください。ここには %1 列あります。</translation>
    </message>
    <message>
        <source>This row has %1 number(s), but the first row has %2.</source>
        <translation>この行の数値は %1 個ですが、最初の行は %2 個です。</translation>
    </message>
    <message>
        <source>A comma here could be part of a number. Write numbers without commas, and with a decimal point.</source>
        <translation>このコンマは数値の一部とも読めます。数値にはコンマを使わず、小数点はピリオドで書いてください。</translation>
    </message>
    <message>
        <source>A script cannot have a delay together with events or a recurrence. A recurrence of higher order can be exported.</source>
        <translation>スクリプトでは、時間遅れをイベントや漸化式と一緒には使えません。隣接 3 項間などの漸化式として書けば書き出せます。</translation>
    </message>
    <message>
        <source>A script has a line for each place, so a plane of more than %1 places would run too slowly. Export the table instead.</source>
        <translation>スクリプトは地区ごとに式を書くので、%1 地区を超える平面では遅すぎます。代わりに表を書き出してください。</translation>
    </message>
    <message>
        <source>The times of this event depend on %1, which an event changes. Set the next time instead, as in “at t = T: T = T + %1”.</source>
        <translation>このイベントの時刻は %1 で決まりますが、%1 はイベントで変わります。「at t = T: T = T + %1」のように、次の時刻を代入してください。</translation>
    </message>
    <message>
        <source>%1 cannot be changed during a run, because its recurrence has already fixed the following steps. Write it with earlier steps instead, as in %1(t+1) = %1(t) + %1(t - 1).</source>
        <translation>%1 は、漸化式で先のステップまで決まっているため、途中では変えられません。%1(t+1) = %1(t) + %1(t - 1) のように、前のステップを使って書いてください。</translation>
    </message>
    <message>
        <source>A cell is empty here. Write 0 if that is what it means.</source>
        <translation>ここに空のセルがあります。0 の意味なら 0 と書いてください。</translation>
    </message>
    <message>
        <source>There is no %1. The interventions of this scenario have: %2. Periods and moves are added with --scale and --move.</source>
        <translation>%1 はありません。このシナリオの対策で使える名前: %2。対策期間と移動は --scale と --move で追加します。</translation>
    </message>
    <message>
        <source>At most %1 values can have a range.</source>
        <translation>幅を持たせられる値は %1 個までです。</translation>
    </message>
    <message>
        <source>%1 cannot have a range while %2 has one, because each sets the other.</source>
        <translation>%1 と %2 は互いに連動しているため、両方に幅を持たせることはできません。</translation>
    </message>
    <message>
        <source>%1 runs have no result and are left out. %2</source>
        <translation>%1 回の計算は結果が出なかったため、除きました。%2</translation>
    </message>
    <message>
        <source>No run within the ranges has a result. %1</source>
        <translation>この幅の中では、どの計算も結果が出ませんでした。%1</translation>
    </message>
    <message>
        <source>Equilibria cannot be followed, because the rates depend on the time t.</source>
        <translation>変化率が時刻 t によって変わるため、分岐図は作れません。</translation>
    </message>
    <message>
        <source>Equilibria cannot be followed while there are interventions. Remove them first.</source>
        <translation>対策があると分岐図は作れません。先に対策を削除してください。</translation>
    </message>
    <message>
        <source>Equilibria cannot be followed in a model with events.</source>
        <translation>イベントのあるモデルでは、分岐図は作れません。</translation>
    </message>
    <message>
        <source>This model has %1 variables, but equilibria can be followed with at most %2.</source>
        <translation>このモデルには変数が %1 個ありますが、分岐図を作れるのは %2 個までです。</translation>
    </message>
    <message>
        <source>A branch had to be given up near %1 = %2, so branches and points may be missing.</source>
        <translation>%1 = %2 の近くで計算を打ち切ったため、分岐図の曲線や点が欠けているかもしれません。</translation>
    </message>
    <message>
        <source>The delay is too long to judge stability near %1 = %2, so points where oscillations begin may be missing.</source>
        <translation>%1 = %2 の近くでは時間遅れが長すぎて安定性を判定できないため、振動が始まる点が欠けているかもしれません。</translation>
    </message>
    <message>
        <source>The model’s values are valid only for %1 from %2 to %3, so the rest of the range was left out.</source>
        <translation>モデルの値が有効なのは %1 が %2 から %3 までのときだけなので、残りの範囲は省きました。</translation>
    </message>
    <message>
        <source>No isolated equilibrium was found for %1 from %2 to %3.</source>
        <translation>%1 が %2〜%3 の範囲では、分岐図に描ける平衡点は見つかりませんでした。</translation>
    </message>
    <message>
        <source>A crowd can show at most %1 classes, and this model has %2.</source>
        <translation>人々の表示で扱える区分は %1 個までですが、このモデルには %2 個あります。</translation>
    </message>
    <message>
        <source>The crowd grows beyond %1 people at t = %2. Start with fewer people.</source>
        <translation>t = %2 で人数が %1 人を超えます。最初の人数を減らしてください。</translation>
    </message>
    <message>
        <source>The crowd changes more than %1 times by t = %2. Take fewer people or a shorter time span.</source>
        <translation>t = %2 までに状態の変化が %1 回を超えます。人数を減らすか、期間を短くしてください。</translation>
    </message>
    <message>
        <source>The crowd has nobody in it, because all classes start at zero.</source>
        <translation>初期値がすべて 0 なので、表示する人がいません。</translation>
    </message>
    <message>
        <source>On a grid, neighbours infect each other, but this model has no infection.</source>
        <translation>格子では隣の人にうつしますが、このモデルには感染がありません。</translation>
    </message>
    <message>
        <source>A disease can be set only in an epidemic with one rate of infection and one rate of recovery that both have a slider.</source>
        <translation>感染症の値を使えるのは、感染率と回復率のスライダーが一つずつある流行のモデルだけです。</translation>
    </message>
    <message>
        <source>A disease&apos;s periods are in days, but this model does not count its time in days.</source>
        <translation>感染症の期間は日数ですが、このモデルの時間の単位は日ではありません。</translation>
    </message>
    <message>
        <source>The task asks for “%1”, which this scenario does not have.</source>
        <translation>課題で使う「%1」が、このシナリオにはありません。</translation>
    </message>
    <message>
        <source>The animation would have more than %1 pixels in all. Take a smaller picture or fewer frames.</source>
        <translation>アニメーションの画素数が合計 %1 を超えます。画像を小さくするか、コマ数を減らしてください。</translation>
    </message>
    <message>
        <source>%1 is not a lesson. “epiphase list” lists the built-in ones.</source>
        <translation>%1 はレッスンではありません。組み込みのレッスンは「epiphase list」で表示できます。</translation>
    </message>
    <message>
        <source>%1 carries no scenario. Only a web page that epiphase exported does.</source>
        <translation>%1 にはシナリオが入っていません。シナリオが入っているのは、epiphase が書き出したウェブページだけです。</translation>
    </message>
    <message>
        <source>This epiphase was built without web pages. Building them needs clang-19 for WebAssembly.</source>
        <translation>この epiphase はウェブページの機能なしでビルドされています。この機能のビルドには WebAssembly 用の clang-19 が必要です。</translation>
    </message>
    <message>
        <source>The link asks for “%1”, which was left out. %2</source>
        <translation>リンクの「%1」は使えないので、無視しました。%2</translation>
    </message>
    <message>
        <source>Japanese cannot be shown, because this system has no Japanese font. On Debian or Ubuntu, run “sudo apt install fonts-noto-cjk”. On Windows, add “Japanese Supplemental Fonts” under Optional features in Settings. Then start epiphase again.</source>
        <translation>このシステムには日本語のフォントがないため、日本語を表示できません。Debian や Ubuntu では「sudo apt install fonts-noto-cjk」を実行してください。Windows では、設定の「オプション機能」で「日本語補助フォント」を追加してください。そのあと epiphase を起動し直します。</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>Phase plane</source>
        <translation>相平面</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Per cent of the population</source>
        <translation>総人口に対する割合</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Space-time map</source>
        <translation>位置と時間の図</translation>
    </message>
    <message>
        <source>Profile at the time cursor</source>
        <translation>時刻カーソルでの分布</translation>
    </message>
    <message>
        <source>Time curves</source>
        <translation>時間変化</translation>
    </message>
    <message>
        <source>(right axis)</source>
        <translation>（右軸）</translation>
    </message>
    <message>
        <source>drag</source>
        <translation>ドラッグ</translation>
    </message>
    <message>
        <source>Cobweb plot</source>
        <translation>クモの巣図</translation>
    </message>
    <message>
        <source>The first %1 steps</source>
        <translation>最初の %1 ステップ</translation>
    </message>
    <message>
        <source>Map at the time cursor</source>
        <translation>時刻カーソルでの地図</translation>
    </message>
    <message>
        <source>Click to start an outbreak here, or to take it away.</source>
        <translation>クリックすると、ここで流行が始まります（もう一度で取り消し）。</translation>
    </message>
    <message>
        <source>A log axis has no zero, so %1 is left out where it is zero or less.</source>
        <translation>対数目盛には 0 がないため、%1 が 0 以下の部分は表示していません。</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>It is the source. Choose another name.</source>
        <translation>元のファイルと同じです。別の名前にしてください。</translation>
    </message>
    <message>
        <source>This is the Explore view. The view that was saved can be exported from the window.</source>
        <translation>書き出すのは「探索」の画面です。保存されていた画面は、ウィンドウから書き出せます。</translation>
    </message>
    <message>
        <source>An explorer of epidemic and population models for the classroom. It is free software under the GNU General Public License, version 3 or later, and uses Qt, QCustomPlot, Boost, Eigen, nlohmann-json, fast_float, utf8proc, libzip and giflib.</source>
        <translation>感染症と個体群のモデルを授業で調べるためのソフトウェアです。GNU General Public License（バージョン 3 以降）のフリーソフトウェアで、Qt、QCustomPlot、Boost、Eigen、nlohmann-json、fast_float、utf8proc、libzip、giflib を使っています。</translation>
    </message>
</context>
<context>
    <name>Intervention</name>
    <message>
        <source>%1 unchanged</source>
        <translation>%1 は変更なし</translation>
    </message>
    <message>
        <source>%1 %2 lower</source>
        <translation>%1 を %2 減</translation>
    </message>
    <message>
        <source>%1 %2 higher</source>
        <translation>%1 を %2 増</translation>
    </message>
    <message>
        <source>%1, from day %2</source>
        <translation>%1（%2 日目から）</translation>
    </message>
    <message>
        <source>%1, from t = %2</source>
        <translation>%1（t = %2 から）</translation>
    </message>
    <message>
        <source>%1, days %2–%3</source>
        <translation>%1（%2〜%3 日目）</translation>
    </message>
    <message>
        <source>%1, t = %2–%3</source>
        <translation>%1（t = %2〜%3）</translation>
    </message>
    <message>
        <source>%1 of %2 → %3, day %4</source>
        <translation>%2 の %1 を %3 へ（%4 日目）</translation>
    </message>
    <message>
        <source>%1 of %2 → %3, t = %4</source>
        <translation>%2 の %1 を %3 へ（t = %4）</translation>
    </message>
    <message>
        <source>%1 from %2 &gt; %3 until %2 &lt; %4</source>
        <translation>%1（%2 &gt; %3 から %2 &lt; %4 まで）</translation>
    </message>
    <message>
        <source>%1 of %2 → %3, every %5 days from day %4</source>
        <translation>%4 日目から %5 日ごとに %2 の %1 → %3</translation>
    </message>
    <message>
        <source>%1 of %2 → %3, every %5 from t = %4</source>
        <translation>t = %4 から %5 ごとに %2 の %1 → %3</translation>
    </message>
    <message>
        <source>Start of period %1</source>
        <translation>対策期間 %1 の始め</translation>
    </message>
    <message>
        <source>Length of period %1</source>
        <translation>対策期間 %1 の長さ</translation>
    </message>
    <message>
        <source>Factor on %2 in period %1</source>
        <translation>対策期間 %1 の %2 の倍率</translation>
    </message>
    <message>
        <source>Time of move %1</source>
        <translation>移動 %1 の時刻</translation>
    </message>
    <message>
        <source>Share in move %1</source>
        <translation>移動 %1 の割合</translation>
    </message>
</context>
<context>
    <name>Lesson</name>
    <message>
        <source>School</source>
        <translation>中学・高校</translation>
    </message>
    <message>
        <source>First year</source>
        <translation>大学初年次</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>発展</translation>
    </message>
    <message>
        <source>The equations have changed.</source>
        <translation>方程式が変わりました。</translation>
    </message>
    <message>
        <source>Another model: %1.</source>
        <translation>モデルが変わりました: %1。</translation>
    </message>
    <message>
        <source>New units: %1.</source>
        <translation>単位が変わりました: %1。</translation>
    </message>
    <message>
        <source>Predict: %1</source>
        <translation>【予想】%1</translation>
    </message>
</context>
<context>
    <name>Measure</name>
    <message>
        <source>Peak of %1</source>
        <translation>%1 のピーク</translation>
    </message>
    <message>
        <source>Time of the peak of %1</source>
        <translation>%1 のピークの時刻</translation>
    </message>
    <message>
        <source>Last value of %1</source>
        <translation>%1 の最後の値</translation>
    </message>
    <message>
        <source>%1 at the peak of %2</source>
        <translation>%2 のピークでの %1</translation>
    </message>
    <message>
        <source>Final size</source>
        <translation>最終規模</translation>
    </message>
</context>
<context>
    <name>Methods</name>
    <message>
        <source>Euler</source>
        <translation>オイラー法</translation>
    </message>
    <message>
        <source>RK4</source>
        <translation>RK4</translation>
    </message>
    <message>
        <source>accurate</source>
        <translation>高精度の解</translation>
    </message>
    <message>
        <source>largest error %1</source>
        <translation>最大誤差 %1</translation>
    </message>
    <message>
        <source>Error against step</source>
        <translation>刻み幅と誤差</translation>
    </message>
    <message>
        <source>Largest relative error</source>
        <translation>最大の相対誤差</translation>
    </message>
    <message>
        <source>: slope %1</source>
        <translation>: 傾き %1</translation>
    </message>
    <message>
        <source>Step size</source>
        <translation>刻み幅</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Epidemic and population models that run in your browser.</source>
        <translation>ブラウザーで動く、感染症と個体群のモデルです。</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>レッスン</translation>
    </message>
    <message>
        <source>A page has no sweeps, fitting, random runs, crowd or editor.</source>
        <translation>ウェブページには、一括計算、当てはめ、ランダムな試行、人々の表示、式の編集はありません。</translation>
    </message>
    <message>
        <source>This one therefore lacks: %1.</source>
        <translation>そのため、このページでは次のものが表示されません: %1。</translation>
    </message>
    <message>
        <source>the sweep</source>
        <translation>一括計算</translation>
    </message>
    <message>
        <source>the data and their fit</source>
        <translation>データと当てはめ</translation>
    </message>
    <message>
        <source>the noise</source>
        <translation>ノイズ</translation>
    </message>
    <message>
        <source>the random runs</source>
        <translation>ランダムな試行</translation>
    </message>
    <message>
        <source>the crowd</source>
        <translation>人々の表示</translation>
    </message>
    <message>
        <source>the flow diagram</source>
        <translation>フロー図</translation>
    </message>
    <message>
        <source>the chart of errors</source>
        <translation>誤差のグラフ</translation>
    </message>
    <message>
        <source>the chart of what matters most</source>
        <translation>影響の大きさのグラフ</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Time cursor</source>
        <translation>時刻カーソル</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>予想する</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消す</translation>
    </message>
    <message>
        <source>Pin run</source>
        <translation>結果を残す</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>Save PNG</source>
        <translation>PNG を保存</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>方程式</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>計算中…</translation>
    </message>
    <message>
        <source>Stop solving</source>
        <translation>計算を中止</translation>
    </message>
    <message>
        <source>These values could not be solved here, so the last ones that could are back.</source>
        <translation>この値では計算できなかったので、直前の値に戻しました。</translation>
    </message>
    <message>
        <source>Time span</source>
        <translation>期間</translation>
    </message>
    <message>
        <source>Only the desktop program shows: %1.</source>
        <translation>次のものはデスクトップ版でだけ表示されます: %1。</translation>
    </message>
    <message>
        <source>This start also changes %1</source>
        <translation>初期値に合わせて変わった値: %1</translation>
    </message>
    <message>
        <source>Draw your prediction on the plot.</source>
        <translation>グラフに予想を描きましょう。</translation>
    </message>
    <message>
        <source>My model</source>
        <translation>自分のモデル</translation>
    </message>
    <message>
        <source>The words are about the step&apos;s own values. Reset brings them back.</source>
        <translation>説明はステップの元の値についてのものです。「リセット」で元に戻せます。</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>答えを見る</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Step size</source>
        <translation>刻み幅</translation>
    </message>
</context>
<context>
    <name>Pin</name>
    <message>
        <source>other equations</source>
        <translation>別の方程式</translation>
    </message>
    <message>
        <source>no intervention</source>
        <translation>対策なし</translation>
    </message>
    <message>
        <source>accurate</source>
        <translation>高精度の解</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>現在と同じ</translation>
    </message>
</context>
<context>
    <name>Portrait</name>
    <message>
        <source>stable node</source>
        <translation>安定結節点</translation>
    </message>
    <message>
        <source>unstable node</source>
        <translation>不安定結節点</translation>
    </message>
    <message>
        <source>stable focus</source>
        <translation>安定渦状点</translation>
    </message>
    <message>
        <source>unstable focus</source>
        <translation>不安定渦状点</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>鞍点</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>渦心点</translation>
    </message>
    <message>
        <source>degenerate</source>
        <translation>退化した平衡点</translation>
    </message>
    <message>
        <source>stability not judged</source>
        <translation>安定性は未判定</translation>
    </message>
    <message>
        <source>%1; eigenvalues %2</source>
        <translation>%1、固有値 %2</translation>
    </message>
    <message>
        <source>%1; leading roots %2</source>
        <translation>%1、主要な特性根 %2</translation>
    </message>
    <message>
        <source>No field or nullclines here: a point of this plane does not fix the rates.</source>
        <translation>この平面の点だけでは変化率が決まらないので、方向場とヌルクラインは表示しません。</translation>
    </message>
    <message>
        <source>The field and nullclines hold %1 fixed.</source>
        <translation>方向場とヌルクラインは、%1 に固定して描いています。</translation>
    </message>
    <message>
        <source>A line of equilibria: solid where stable, dotted where not.</source>
        <translation>平衡点が線状に並びます。実線は安定、点線は不安定です。</translation>
    </message>
    <message>
        <source>No isolated equilibrium was found.</source>
        <translation>点として描ける平衡点は見つかりませんでした。</translation>
    </message>
    <message>
        <source>Limit cycle of period %1.</source>
        <translation>周期 %1 のリミットサイクルがあります。</translation>
    </message>
    <message>
        <source>No limit cycle was found from this start.</source>
        <translation>この初期値からはリミットサイクルは見つかりませんでした。</translation>
    </message>
    <message>
        <source>%1; eigenvalues of a step %2, of size at most %3</source>
        <translation>%1、1 ステップの固有値 %2（絶対値の最大 %3）</translation>
    </message>
    <message>
        <source>Equilibria and cycles are not sought in a model with events.</source>
        <translation>イベントのあるモデルでは、平衡点やリミットサイクルは探しません。</translation>
    </message>
    <message>
        <source>separatrix</source>
        <translation>セパラトリクス</translation>
    </message>
</context>
<context>
    <name>Prediction</name>
    <message>
        <source>your prediction</source>
        <translation>あなたの予想</translation>
    </message>
    <message>
        <source>The peak of %1: you drew %2, and the model gives %3.</source>
        <translation>%1 のピーク: 予想は %2、モデルでは %3 です。</translation>
    </message>
    <message>
        <source>What will happen? Draw your prediction on the plot, then play.</source>
        <translation>どうなるでしょうか。グラフに予想を描いてから、再生しましょう。</translation>
    </message>
</context>
<context>
    <name>Presented</name>
    <message>
        <source>&amp;Sliders to present</source>
        <translation>プレゼン表示に出すスライダー(&amp;S)</translation>
    </message>
</context>
<context>
    <name>Ranges</name>
    <message>
        <source>%1, low end of the band</source>
        <translation>%1（帯の下端）</translation>
    </message>
    <message>
        <source>%1, high end of the band</source>
        <translation>%1（帯の上端）</translation>
    </message>
    <message>
        <source>The bold curves have %1 = %2, which lies outside its range.</source>
        <translation>太い曲線は %1 = %2 のものです。この値は幅の外にあります。</translation>
    </message>
    <message>
        <source>The ranges of the figures hold the middle 90 % of %1 runs with %2.</source>
        <translation>数値の幅は、%2 で %1 回計算した結果の中央 90 % です。</translation>
    </message>
    <message>
        <source>The bands hold the middle 90 % of %1 runs with %2.</source>
        <translation>帯は、%2 で %1 回計算した結果の中央 90 % です。</translation>
    </message>
    <message>
        <source>What matters most</source>
        <translation>影響の大きい値</translation>
    </message>
    <message>
        <source>No run has this outcome.</source>
        <translation>この結果が得られた計算はありません。</translation>
    </message>
    <message>
        <source>It does not depend on these values.</source>
        <translation>これらの値には左右されません。</translation>
    </message>
    <message>
        <source>Some runs have no result.</source>
        <translation>結果が出なかった計算があります。</translation>
    </message>
    <message>
        <source>Knowing %1 would take away %2 of the variance.
By itself it explains %3.</source>
        <translation>%1 がわかれば、分散の %2 がなくなります。
この値だけで説明できるのは %3 です。</translation>
    </message>
    <message>
        <source>start %1</source>
        <translation>始め %1</translation>
    </message>
    <message>
        <source>length %1</source>
        <translation>長さ %1</translation>
    </message>
    <message>
        <source>factor %1</source>
        <translation>倍率 %1</translation>
    </message>
    <message>
        <source>time %1</source>
        <translation>時刻 %1</translation>
    </message>
    <message>
        <source>share %1</source>
        <translation>割合 %1</translation>
    </message>
    <message>
        <source>Share of variance</source>
        <translation>寄与率</translation>
    </message>
</context>
<context>
    <name>RecentFiles</name>
    <message>
        <source>None yet</source>
        <translation>まだありません</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
</context>
<context>
    <name>Repair</name>
    <message>
        <source>Add a slider for %1</source>
        <translation>%1 のスライダーを追加</translation>
    </message>
    <message>
        <source>Add sliders for %1</source>
        <translation>%1 のスライダーを追加</translation>
    </message>
    <message>
        <source>Remove those lines</source>
        <translation>該当する行を削除</translation>
    </message>
    <message>
        <source>They still hold</source>
        <translation>そのまま使う</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>%1 of the population</source>
        <translation>総人口の %1</translation>
    </message>
    <message>
        <source>of the population</source>
        <translation>総人口に対する割合</translation>
    </message>
    <message>
        <source>Each case infects, at the start</source>
        <translation>初期に 1 人がうつす人数</translation>
    </message>
    <message>
        <source>ℛ₀ = %1 if all are susceptible</source>
        <translation>全員が感受性者なら ℛ₀ = %1</translation>
    </message>
    <message>
        <source>Most infected so far</source>
        <translation>ここまでの感染者の最大値</translation>
    </message>
    <message>
        <source>no peak in this time span</source>
        <translation>計算する期間内にピークはありません</translation>
    </message>
    <message>
        <source>Peak of the infected</source>
        <translation>感染者のピーク</translation>
    </message>
    <message>
        <source>%1 of %2 people</source>
        <translation>%2 人のうち %1 人</translation>
    </message>
    <message>
        <source>Infected at the end of the plot</source>
        <translation>グラフの終わりの感染者</translation>
    </message>
    <message>
        <source>Herd immunity at</source>
        <translation>集団免疫閾値</translation>
    </message>
    <message>
        <source>%1 are immune at the start</source>
        <translation>最初に免疫がある人は %1</translation>
    </message>
    <message>
        <source>Nobody is infected at the start, so there is nothing to spread.</source>
        <translation>最初に感染者がいないので、何も起こりません。</translation>
    </message>
    <message>
        <source>An epidemic takes off: at the start each case infects %1 others, which is more than one.</source>
        <translation>初期に 1 人がうつす人数（%1 人）が 1 人より多いので、流行が起こります。</translation>
    </message>
    <message>
        <source>No epidemic takes off: at the start each case infects %1 others, which is not more than one.</source>
        <translation>初期に 1 人がうつす人数（%1 人）が 1 人を超えないので、流行は起こりません。</translation>
    </message>
    <message>
        <source>These are the curves of Euler&apos;s method with step %1, its errors and negative values included.</source>
        <translation>刻み幅 %1 のオイラー法による曲線です。誤差や負の値もそのまま表示しています。</translation>
    </message>
    <message>
        <source>These are the curves of the Runge-Kutta method with step %1, its errors and negative values included.</source>
        <translation>刻み幅 %1 のルンゲ・クッタ法による曲線です。誤差や負の値もそのまま表示しています。</translation>
    </message>
    <message>
        <source>At the start each case infects %1 others, which is not more than one, but that can change with time.</source>
        <translation>初期に 1 人がうつす人数（%1 人）は 1 人を超えませんが、時間とともに変わることがあります。</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>%1 日目</translation>
    </message>
    <message>
        <source>%1 at the start</source>
        <translation>最初に %1</translation>
    </message>
    <message>
        <source>%1 on day %2</source>
        <translation>%2 日目に %1</translation>
    </message>
    <message>
        <source>%1 at t = %2</source>
        <translation>t = %2 で %1</translation>
    </message>
    <message>
        <source>a higher wave comes later</source>
        <translation>後からもっと高い波が来ます</translation>
    </message>
    <message>
        <source>The curves include the interventions.</source>
        <translation>曲線には対策の効果が含まれています。</translation>
    </message>
    <message>
        <source>With the interventions, %1 waves pass in this time span.</source>
        <translation>この対策では、計算する期間のうちに波が %1 回来ます。</translation>
    </message>
    <message>
        <source>With the interventions, no wave builds up.</source>
        <translation>この対策では、流行の波は起こりません。</translation>
    </message>
    <message>
        <source>With the interventions, there is one wave. It peaks after the end of the plot.</source>
        <translation>この対策では、波は 1 回です。ピークはグラフの終わりより後に来ます。</translation>
    </message>
    <message>
        <source>With the interventions, there is one wave.</source>
        <translation>この対策では、波は 1 回です。</translation>
    </message>
    <message>
        <source>With the interventions, there are %1 waves. The last peaks after the end of the plot.</source>
        <translation>この対策では、波は %1 回来ます。最後のピークはグラフの終わりより後です。</translation>
    </message>
    <message>
        <source>With the interventions, there are %1 waves.</source>
        <translation>この対策では、波は %1 回来ます。</translation>
    </message>
    <message>
        <source>range: %1</source>
        <translation>幅: %1</translation>
    </message>
    <message>
        <source>Final size (ever infected)</source>
        <translation>最終規模（感染した割合）</translation>
    </message>
    <message>
        <source>peak: %1</source>
        <translation>ピーク: %1</translation>
    </message>
</context>
<context>
    <name>Script</name>
    <message>
        <source>The solver starts afresh wherever something jumps.</source>
        <translation>値が不連続に変わる時刻ごとに、区切って解きます。</translation>
    </message>
    <message>
        <source>Written by epiphase. It needs NumPy, SciPy and Matplotlib.</source>
        <translation>epiphase が書き出したスクリプトです。NumPy、SciPy、Matplotlib が必要です。</translation>
    </message>
    <message>
        <source>Written by epiphase. It needs the package deSolve.</source>
        <translation>epiphase が書き出したスクリプトです。deSolve パッケージが必要です。</translation>
    </message>
    <message>
        <source>One random run. Another seed gives another.</source>
        <translation>ランダムな試行の一つです。乱数の種を変えると別の試行になります。</translation>
    </message>
    <message>
        <source>An event happens whenever its level rises.</source>
        <translation>この値が上がるたびにイベントが起こります。</translation>
    </message>
    <message>
        <source>The moment at which a level changes is found by halving.</source>
        <translation>値が変わる時刻を二分法で求めます。</translation>
    </message>
</context>
<context>
    <name>Sweep</name>
    <message>
        <source>now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>ヒートマップ</translation>
    </message>
    <message>
        <source>Outcomes</source>
        <translation>表示する量</translation>
    </message>
    <message>
        <source>Bifurcation diagram</source>
        <translation>分岐図</translation>
    </message>
    <message>
        <source>range of the limit cycle</source>
        <translation>リミットサイクルの範囲</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>安定</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>不安定</translation>
    </message>
    <message>
        <source>neutral or undecided</source>
        <translation>中立または未判定</translation>
    </message>
    <message>
        <source>Each run goes to t = %1, with the other values as on the sliders.</source>
        <translation>どの計算も t = %1 までで、ほかの値はスライダーのとおりです。</translation>
    </message>
    <message>
        <source>%1 hatched cells have no result.</source>
        <translation>網かけの %1 マスは結果がありません。</translation>
    </message>
    <message>
        <source>%1 crossed values have no result.</source>
        <translation>× 印の %1 点は結果がありません。</translation>
    </message>
    <message>
        <source>Orbit diagram</source>
        <translation>軌道図</translation>
    </message>
    <message>
        <source>The points are the values that the steps keep visiting in the long run.</source>
        <translation>点は、十分に時間がたった後に繰り返し現れる値です。</translation>
    </message>
    <message>
        <source>The points are values in the long run, once in every period of %1. One point means that each period is alike, two that they alternate, and a smear chaos.</source>
        <translation>点は、十分に時間がたった後の、周期 %1 ごとの値です。一つなら毎回同じ、二つなら交互、散らばっていればカオスです。</translation>
    </message>
    <message>
        <source>The points are values in the long run, once in every period.</source>
        <translation>点は、十分に時間がたった後の、1 周期ごとの値です。</translation>
    </message>
    <message>
        <source>Where there are none, the run ends early or the value is not valid.</source>
        <translation>点がないところは、計算が途中で終わるか、値が無効です。</translation>
    </message>
    <message>
        <source>No run lasts long enough for an orbit diagram.</source>
        <translation>どの値でも計算が途中で終わるため、軌道図を描けません。</translation>
    </message>
    <message>
        <source>Point at the other marks to read about them.</source>
        <translation>ほかの印も、指すと説明が出ます。</translation>
    </message>
    <message>
        <source>highest</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>lowest</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>%1 is highest, at %2, with %3.</source>
        <translation>%1は、%3 のとき最大（%2）です。</translation>
    </message>
    <message>
        <source>%1 is lowest, at %2, with %3.</source>
        <translation>%1は、%3 のとき最小（%2）です。</translation>
    </message>
    <message>
        <source>Period %2, now: %1</source>
        <translation>現在の対策期間 %2: %1</translation>
    </message>
    <message>
        <source>Move %2, now: %1</source>
        <translation>現在の移動 %2: %1</translation>
    </message>
</context>
<context>
    <name>Task</name>
    <message>
        <source>The equations, the time span and the method must stay as they were.</source>
        <translation>方程式、期間、数値解法は変えないでください。</translation>
    </message>
    <message>
        <source>Change only: %1.</source>
        <translation>変えてよいのは次の値だけです: %1。</translation>
    </message>
    <message>
        <source>✓ Task done!</source>
        <translation>✓ 課題クリア！</translation>
    </message>
    <message>
        <source>Task:</source>
        <translation>課題:</translation>
    </message>
    <message>
        <source>%1 (now %2)</source>
        <translation>%1（現在 %2）</translation>
    </message>
</context>
<context>
    <name>TaskDialog</name>
    <message>
        <source>The task of this step</source>
        <translation>このステップの課題</translation>
    </message>
    <message>
        <source>Students &amp;may change</source>
        <translation>変えてよい値(&amp;M)</translation>
    </message>
    <message>
        <source>With nothing ticked, they may change any value.</source>
        <translation>何も選ばなければ、どの値を変えてもかまいません。</translation>
    </message>
    <message>
        <source>Goal %1</source>
        <translation>目標 %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>次の値以下</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>次の値以上</translation>
    </message>
    <message>
        <source>the capacity line</source>
        <translation>受け入れ上限の線</translation>
    </message>
</context>
<context>
    <name>Theory</name>
    <message>
        <source>(largest error %1)</source>
        <translation>（最大誤差 %1）</translation>
    </message>
    <message>
        <source>(computed %1, error %2)</source>
        <translation>（数値解 %1、誤差 %2）</translation>
    </message>
    <message>
        <source>approximation</source>
        <translation>近似</translation>
    </message>
    <message>
        <source>withdrawn, as it does not hold under an intervention.</source>
        <translation>対策を入れると成り立たないので、表示しません。</translation>
    </message>
    <message>
        <source>it does not apply with these values and this time span.</source>
        <translation>この値と期間では使えません。</translation>
    </message>
    <message>
        <source>withdrawn, as it was written for other equations and this run does not confirm it.</source>
        <translation>別の方程式のために書かれた式で、今の計算結果では確かめられないため、表示しません。</translation>
    </message>
</context>
<context>
    <name>Unit</name>
    <message>
        <source>per day</source>
        <translation>1日あたり</translation>
    </message>
    <message>
        <source>per unit time</source>
        <translation>単位時間あたり</translation>
    </message>
    <message>
        <source>per person per day</source>
        <translation>1人・1日あたり</translation>
    </message>
    <message>
        <source>per person per unit time</source>
        <translation>1人・単位時間あたり</translation>
    </message>
    <message>
        <source>people per day</source>
        <translation>人/日</translation>
    </message>
    <message>
        <source>people per unit time</source>
        <translation>人/単位時間</translation>
    </message>
    <message>
        <source>days</source>
        <translation>日</translation>
    </message>
</context>
<context>
    <name>Usage</name>
    <message>
        <source>the language of messages and pictures</source>
        <translation>メッセージと画像の言語</translation>
    </message>
    <message>
        <source>a parameter</source>
        <translation>パラメータ</translation>
    </message>
    <message>
        <source>an initial value</source>
        <translation>初期値</translation>
    </message>
    <message>
        <source>the time span</source>
        <translation>期間</translation>
    </message>
    <message>
        <source>the method</source>
        <translation>数値解法</translation>
    </message>
    <message>
        <source>the step of rk4 and euler</source>
        <translation>rk4 と euler の刻み幅</translation>
    </message>
    <message>
        <source>scale a parameter for a period</source>
        <translation>ある期間だけパラメータを定数倍します</translation>
    </message>
    <message>
        <source>move a share of one class to another</source>
        <translation>ある区分の一部を別の区分へ移します</translation>
    </message>
    <message>
        <source>the first date or time to use</source>
        <translation>使う範囲の最初の日付または時刻</translation>
    </message>
    <message>
        <source>the last date or time to use</source>
        <translation>使う範囲の最後の日付または時刻</translation>
    </message>
    <message>
        <source>the column that holds the time</source>
        <translation>時刻の列</translation>
    </message>
    <message>
        <source>the order of day, month and year</source>
        <translation>日・月・年の順序</translation>
    </message>
    <message>
        <source>the year of dates that have none</source>
        <translation>年のない日付に補う年</translation>
    </message>
    <message>
        <source>the decimal mark</source>
        <translation>小数点の記号</translation>
    </message>
    <message>
        <source>the encoding, such as Shift_JIS</source>
        <translation>文字コード（Shift_JIS など）</translation>
    </message>
    <message>
        <source>the file; its suffix chooses the format</source>
        <translation>出力するファイル。形式は拡張子で決まります</translation>
    </message>
    <message>
        <source>which plots to show</source>
        <translation>表示するグラフ</translation>
    </message>
    <message>
        <source>add the equations and values below</source>
        <translation>下に方程式と値を添えます</translation>
    </message>
    <message>
        <source>300 dpi, with line patterns</source>
        <translation>300 dpi にして、線を線種で区別します</translation>
    </message>
    <message>
        <source>the background</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>compare a curve with a column</source>
        <translation>曲線を列と比べます</translation>
    </message>
    <message>
        <source>compare a curve’s increase per row with a column</source>
        <translation>曲線の 1 行ごとの増加分を列と比べます</translation>
    </message>
    <message>
        <source>the values to fit</source>
        <translation>推定する値</translation>
    </message>
    <message>
        <source>use every Nth row</source>
        <translation>N 行ごとに 1 行を使います</translation>
    </message>
    <message>
        <source>convert the columns first</source>
        <translation>先に列を変換します</translation>
    </message>
    <message>
        <source>Opens the window.</source>
        <translation>ウィンドウを開きます。</translation>
    </message>
    <message>
        <source>Prints the ids of the built-in models and lessons.</source>
        <translation>組み込みのモデルとレッスンの ID を表示します。</translation>
    </message>
    <message>
        <source>Prints the solution as CSV.</source>
        <translation>解を CSV で出力します。</translation>
    </message>
    <message>
        <source>Prints peaks, R0 and equilibria as JSON.</source>
        <translation>ピーク、R0、平衡点を JSON で出力します。</translation>
    </message>
    <message>
        <source>Prints outcomes over a grid of values as CSV.</source>
        <translation>値を少しずつ変えて一括計算し、結果を CSV で出力します。</translation>
    </message>
    <message>
        <source>peak:X, peak_time:X, last:X, at_peak:X:Y or final_size</source>
        <translation>peak:X、peak_time:X、last:X、at_peak:X:Y、final_size</translation>
    </message>
    <message>
        <source>Prints the last values of random runs as CSV.</source>
        <translation>ランダムな試行の最後の値を CSV で出力します。</translation>
    </message>
    <message>
        <source>the number of runs</source>
        <translation>試行の回数</translation>
    </message>
    <message>
        <source>the seed of the random numbers (1)</source>
        <translation>乱数の種（既定は 1）</translation>
    </message>
    <message>
        <source>the population of a model in shares</source>
        <translation>割合で書かれたモデルの人数</translation>
    </message>
    <message>
        <source>Prints a table, cleaned, as CSV.</source>
        <translation>表を整えて CSV で出力します。</translation>
    </message>
    <message>
        <source>Prints fitted values and their intervals as JSON.</source>
        <translation>推定値と区間を JSON で出力します。</translation>
    </message>
    <message>
        <source>Prints the effective reproduction number as CSV.</source>
        <translation>実効再生産数を CSV で出力します。</translation>
    </message>
    <message>
        <source>the mean of the serial interval</source>
        <translation>発症間隔の平均</translation>
    </message>
    <message>
        <source>its standard deviation</source>
        <translation>発症間隔の標準偏差</translation>
    </message>
    <message>
        <source>epiphase explores epidemic and population models.</source>
        <translation>epiphase は感染症と個体群の数理モデルを調べるプログラムです。</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>オプション:</translation>
    </message>
    <message>
        <source>this text; after a command, all of its options</source>
        <translation>この説明。コマンドの後に書くと、そのオプションの一覧</translation>
    </message>
    <message>
        <source>the version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>no word after this is an option</source>
        <translation>これより後の語をオプションとして扱いません</translation>
    </message>
    <message>
        <source>SETTINGS, which all hold together:</source>
        <translation>SETTINGS（指定した値はすべて同時に成り立ちます）:</translation>
    </message>
    <message>
        <source>SELECTION, the rows to use and how to read them:</source>
        <translation>SELECTION（使う行と読み方）:</translation>
    </message>
    <message>
        <source>least squares on values or logarithms, or a likelihood of counts</source>
        <translation>値か対数の最小二乗法、または件数の最尤法</translation>
    </message>
    <message>
        <source>whether an increase after absent rows includes their days</source>
        <translation>行が抜けた直後の増加分が、抜けた日の分も含むかどうか</translation>
    </message>
    <message>
        <source>the column of daily or weekly cases</source>
        <translation>日ごとまたは週ごとの新規感染者数の列</translation>
    </message>
    <message>
        <source>the column is a running total</source>
        <translation>列が累積値であることを指定します</translation>
    </message>
    <message>
        <source>only the rows with this value; table=NAME picks a sheet</source>
        <translation>この値を持つ行だけを使います。table=名前 でシートを選びます</translation>
    </message>
    <message>
        <source>whether weeks begin on Monday or on Sunday</source>
        <translation>週の始まりが月曜日か日曜日か</translation>
    </message>
    <message>
        <source>count the rows by day, as in a list of patients</source>
        <translation>患者の一覧などで、行を日ごとに数えます</translation>
    </message>
    <message>
        <source>keep several rows for one time as replicates</source>
        <translation>同じ時点の複数の行を反復測定として扱います</translation>
    </message>
    <message>
        <source>the part of the first curve that gets into the data</source>
        <translation>最初の曲線のうち、データに報告される割合</translation>
    </message>
    <message>
        <source>add 95 % bands, up to T beyond the last row</source>
        <translation>最後の行の T 先まで、95 % の帯を加えます</translation>
    </message>
    <message>
        <source>--count counts the rows for each day, and --replicates keeps them all.</source>
        <translation>--count で行を日ごとに数え、--replicates ですべての行を残せます。</translation>
    </message>
    <message>
        <source>scale a parameter from X &gt; HIGH until X &lt; LOW</source>
        <translation>X &gt; HIGH になってから X &lt; LOW になるまでパラメータを定数倍します</translation>
    </message>
    <message>
        <source>move a share again and again</source>
        <translation>一定の割合を繰り返し移します</translation>
    </message>
    <message>
        <source>the number of evenly spaced rows (101, or one for each step)</source>
        <translation>等間隔の行の数（101、漸化式では 1 ステップに 1 行）</translation>
    </message>
    <message>
        <source>a value that is known only to lie in this range</source>
        <translation>この幅の中にあるとしかわからない値</translation>
    </message>
    <message>
        <source>rank the ranges by their effect on this outcome</source>
        <translation>この結果への影響が大きい順に値を並べます</translation>
    </message>
    <message>
        <source>the number of runs over the ranges (256)</source>
        <translation>幅の中で計算する回数（256）</translation>
    </message>
    <message>
        <source>one axis of the grid, such as R0 or scale1.start; repeat it for more</source>
        <translation>変化させる値（R0 や scale1.start など）。繰り返し指定できます</translation>
    </message>
    <message>
        <source>Prints the branches of equilibria and their special points as JSON.</source>
        <translation>分岐図（平衡点の曲線と分岐点）を JSON で出力します。</translation>
    </message>
    <message>
        <source>the value to vary, and its range</source>
        <translation>変化させる値とその範囲</translation>
    </message>
    <message>
        <source>Prints bands, and which value matters most, as JSON.</source>
        <translation>結果の幅と、影響の大きい値を JSON で出力します。</translation>
    </message>
    <message>
        <source>the number of evenly spaced times (101)</source>
        <translation>等間隔の時刻の数（101）</translation>
    </message>
    <message>
        <source>the size in pixels (1920x1080, or 1280x720 for a GIF)</source>
        <translation>画素数（1920x1080、GIF は 1280x720）</translation>
    </message>
    <message>
        <source>N numbered PNG frames of the playback, or the frames of a GIF (60)</source>
        <translation>再生を N 枚の連番 PNG にします。GIF ではコマ数（60）</translation>
    </message>
    <message>
        <source>let a GIF show this value’s travel instead of the playback</source>
        <translation>再生の代わりに、この値を動かす様子を GIF にします</translation>
    </message>
    <message>
        <source>Writes an A4 sheet with a lesson’s questions and empty axes.</source>
        <translation>レッスンの問いと空の座標軸を載せた A4 のワークシートを書き出します。</translation>
    </message>
    <message>
        <source>the PDF file</source>
        <translation>PDF ファイル</translation>
    </message>
    <message>
        <source>the teacher’s copy, with the curves and the answers</source>
        <translation>曲線と解答の入った教師用</translation>
    </message>
    <message>
        <source>let a PNG or a web page carry the imported table</source>
        <translation>読み込んだ表を PNG やウェブページに含める</translation>
    </message>
    <message>
        <source>with no SOURCE: all built-in models and lessons as web pages</source>
        <translation>SOURCE なしで使い、組み込みのモデルとレッスンをすべてウェブページにする</translation>
    </message>
    <message>
        <source>Writes a .png, .pdf, .svg, .gif, .html, .csv, .py, .R or .epiphase file.</source>
        <translation>.png、.pdf、.svg、.gif、.html、.csv、.py、.R、.epiphase のファイルを書き出します。</translation>
    </message>
    <message>
        <source>SOURCE is the id of a model or a lesson, a .model, .ode or .epiphase file,
or a PNG or a web page that epiphase exported.</source>
        <translation>SOURCE はモデルかレッスンの ID、.model・.ode・.epiphase ファイル、
または epiphase が書き出した PNG かウェブページです。</translation>
    </message>
</context>
<context>
    <name>Value</name>
    <message>
        <source>The step</source>
        <translation>刻み幅</translation>
    </message>
    <message>
        <source>The time span</source>
        <translation>期間</translation>
    </message>
</context>
<context>
    <name>Waiting</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>WhatIf</name>
    <message>
        <source>capacity</source>
        <translation>受け入れ上限</translation>
    </message>
    <message>
        <source>%1 stays within the capacity of %2 in this time span.</source>
        <translation>計算する期間中、%1 は受け入れ上限 %2 を超えません。</translation>
    </message>
    <message>
        <source>%1 is above the capacity of %2 for %3 days of this time span.</source>
        <translation>計算する期間のうち %3 日間、%1 が受け入れ上限 %2 を超えます。</translation>
    </message>
    <message>
        <source>%1 is above the capacity of %2 for a time of %3 in this time span.</source>
        <translation>計算する期間のうち、%1 が受け入れ上限 %2 を超える時間は %3 です。</translation>
    </message>
    <message>
        <source>Events happen %1 times in this time span, which is too often to mark.</source>
        <translation>計算する期間にイベントが %1 回起こります。多すぎるので印は付けていません。</translation>
    </message>
</context>
<context>
    <name>Worksheet</name>
    <message>
        <source>%1: answers</source>
        <translation>%1（解答）</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>組・番号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Task: %1.</source>
        <translation>課題: %1。</translation>
    </message>
    <message>
        <source>Step %1.</source>
        <translation>ステップ %1</translation>
    </message>
</context>
<context>
    <name>epi::AxisDialog</name>
    <message>
        <source>A date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>The start of a log axis</source>
        <translation>対数目盛の最小値</translation>
    </message>
    <message>
        <source>Axis limits</source>
        <translation>軸の範囲</translation>
    </message>
    <message>
        <source>from</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>to</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>&amp;Across</source>
        <translation>横軸(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>縦軸(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Right axis</source>
        <translation>右の軸(&amp;R)</translation>
    </message>
</context>
<context>
    <name>epi::CellTable</name>
    <message>
        <source>The file has “%1”.</source>
        <translation>ファイルの値は「%1」です。</translation>
    </message>
    <message>
        <source>The cells of the table</source>
        <translation>表のセル</translation>
    </message>
</context>
<context>
    <name>epi::ControlPanel</name>
    <message>
        <source>Parameters</source>
        <translation>パラメータ</translation>
    </message>
    <message>
        <source>Start and time span</source>
        <translation>初期値と期間</translation>
    </message>
    <message>
        <source>%1 more values can be changed in the model&apos;s text.</source>
        <translation>残りの %1 個の値は、モデルのテキストで変更できます。</translation>
    </message>
    <message>
        <source>More values</source>
        <translation>その他の値</translation>
    </message>
    <message>
        <source>Numerical method</source>
        <translation>数値解法</translation>
    </message>
    <message>
        <source>About this model</source>
        <translation>このモデルについて</translation>
    </message>
    <message>
        <source>Automatic (accurate)</source>
        <translation>自動（高精度）</translation>
    </message>
    <message>
        <source>Euler</source>
        <translation>オイラー法</translation>
    </message>
    <message>
        <source>Runge-Kutta (4th order)</source>
        <translation>ルンゲ・クッタ法（4 次）</translation>
    </message>
</context>
<context>
    <name>epi::CrowdView</name>
    <message>
        <source>Crowd</source>
        <translation>人々</translation>
    </message>
    <message>
        <source>Play to watch them.</source>
        <translation>再生すると動きます。</translation>
    </message>
    <message>
        <source>Point at somebody, or click.</source>
        <translation>人を指すと説明が出ます。</translation>
    </message>
    <message>
        <source>%1: caught it. Passed it on to %2.</source>
        <translation>%1 に感染し、%2 人にうつしました。</translation>
    </message>
</context>
<context>
    <name>epi::DataForm</name>
    <message>
        <source>Encoding</source>
        <translation>文字コード</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>コンマ</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>セミコロン</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>空白</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>区切り</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>見出し</translation>
    </message>
    <message>
        <source>down the rows</source>
        <translation>縦（行ごと）</translation>
    </message>
    <message>
        <source>across the columns</source>
        <translation>横（列ごと）</translation>
    </message>
    <message>
        <source>Time runs</source>
        <translation>時間の向き</translation>
    </message>
    <message>
        <source>Time column</source>
        <translation>時刻の列</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>day, month, year</source>
        <translation>日・月・年</translation>
    </message>
    <message>
        <source>month, day, year</source>
        <translation>月・日・年</translation>
    </message>
    <message>
        <source>year, month, day</source>
        <translation>年・月・日</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>First year</source>
        <translation>最初の年</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表</translation>
    </message>
    <message>
        <source>all rows</source>
        <translation>すべての行</translation>
    </message>
    <message>
        <source>A date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Rows from</source>
        <translation>使う範囲</translation>
    </message>
    <message>
        <source>to</source>
        <translation>〜</translation>
    </message>
    <message>
        <source>every row</source>
        <translation>すべての行</translation>
    </message>
    <message>
        <source>one row in %1</source>
        <translation>%1 行ごと</translation>
    </message>
    <message>
        <source>Rows to use</source>
        <translation>使う行</translation>
    </message>
    <message>
        <source>Match another column</source>
        <translation>ほかの列も対応させる</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>A column to add</source>
        <translation>足し合わせる列</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>そのまま</translation>
    </message>
    <message>
        <source>cumulative → daily</source>
        <translation>累積 → 日別</translation>
    </message>
    <message>
        <source>daily → cumulative</source>
        <translation>日別 → 累積</translation>
    </message>
    <message>
        <source>starting from zero</source>
        <translation>0 から始める</translation>
    </message>
    <message>
        <source>7-day mean</source>
        <translation>7 日平均</translation>
    </message>
    <message>
        <source>%1, 7-day mean</source>
        <translation>%1、7 日平均</translation>
    </message>
    <message>
        <source>Conversion</source>
        <translation>変換</translation>
    </message>
    <message>
        <source>increase of %1</source>
        <translation>%1の増加分</translation>
    </message>
    <message>
        <source>matches</source>
        <translation>対応する量</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Free: %1</source>
        <translation>推定する値: %1</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>当てはめる</translation>
    </message>
    <message>
        <source>Mean serial interval (days)</source>
        <translation>発症間隔の平均（日）</translation>
    </message>
    <message>
        <source>Its standard deviation</source>
        <translation>標準偏差</translation>
    </message>
    <message>
        <source>Generation time</source>
        <translation>世代時間</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>死亡者</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>人数を入力</translation>
    </message>
    <message>
        <source>Deaths over the rows in use</source>
        <translation>使う範囲での死亡者数</translation>
    </message>
    <message>
        <source>The column looks cumulative: use its increases</source>
        <translation>累積値のようです: 増加分を使う</translation>
    </message>
    <message>
        <source>covers one step</source>
        <translation>1 行分だけ</translation>
    </message>
    <message>
        <source>includes the absent rows</source>
        <translation>抜けた行の分も含む</translation>
    </message>
    <message>
        <source>A count after a gap</source>
        <translation>抜けの直後の件数</translation>
    </message>
    <message>
        <source>counts, with extra scatter</source>
        <translation>件数（変動大）</translation>
    </message>
    <message>
        <source>counts, by chance alone</source>
        <translation>件数（偶然のみ）</translation>
    </message>
    <message>
        <source>errors of even size</source>
        <translation>一定の誤差</translation>
    </message>
    <message>
        <source>errors in proportion</source>
        <translation>値に比例する誤差</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>ばらつき</translation>
    </message>
    <message>
        <source>reported share</source>
        <translation>報告率</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>Reported share</source>
        <translation>報告率</translation>
    </message>
    <message>
        <source>Days ahead</source>
        <translation>予測する日数</translation>
    </message>
    <message>
        <source>Time ahead</source>
        <translation>予測する期間</translation>
    </message>
    <message>
        <source>Uncover later rows</source>
        <translation>続きのデータを表示</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>シート</translation>
    </message>
    <message>
        <source>ISO, from Monday</source>
        <translation>ISO（月曜始まり）</translation>
    </message>
    <message>
        <source>MMWR, from Sunday</source>
        <translation>MMWR（日曜始まり）</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>週</translation>
    </message>
    <message>
        <source>a mistake</source>
        <translation>誤りとして扱う</translation>
    </message>
    <message>
        <source>cases: count them by day</source>
        <translation>1 行 1 人として日ごとに数える</translation>
    </message>
    <message>
        <source>replicates</source>
        <translation>反復測定として扱う</translation>
    </message>
    <message>
        <source>Several rows for one time are</source>
        <translation>同じ時点の複数の行</translation>
    </message>
    <message>
        <source>More</source>
        <translation>詳細</translation>
    </message>
</context>
<context>
    <name>epi::DataView</name>
    <message>
        <source>Open data…</source>
        <translation>データを開く…</translation>
    </message>
    <message>
        <source>Paste cells</source>
        <translation>セルを貼り付け</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>データの例</translation>
    </message>
    <message>
        <source>1  Table</source>
        <translation>1  表</translation>
    </message>
    <message>
        <source>2  Fit</source>
        <translation>2  当てはめ</translation>
    </message>
    <message>
        <source>3  Reproduction number</source>
        <translation>3  実効再生産数</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>New table</source>
        <translation>新しい表</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx)</source>
        <translation>表 (*.csv *.tsv *.txt *.dat *.xlsx)</translation>
    </message>
    <message>
        <source>date,cases</source>
        <translation>日付,人数</translation>
    </message>
    <message>
        <source>In each row, type a date such as 2025-01-09 or the number of a day, and then the count.</source>
        <translation>各行に、日付（2025-01-09 など）または何日目かと、人数を入力してください。</translation>
    </message>
</context>
<context>
    <name>epi::DiagramCanvas</name>
    <message>
        <source>Flow diagram. The arrow keys select a box or an arrow.</source>
        <translation>フロー図。矢印キーで箱や矢印を選びます。</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>外部</translation>
    </message>
</context>
<context>
    <name>epi::DiagramEditor</name>
    <message>
        <source>Add a box</source>
        <translation>箱を追加</translation>
    </message>
    <message>
        <source>Add births and deaths</source>
        <translation>出生と死亡を追加</translation>
    </message>
    <message>
        <source>Add an arrow</source>
        <translation>矢印を追加</translation>
    </message>
    <message>
        <source>Insert a box</source>
        <translation>箱を挿入</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>An epidemic</source>
        <translation>感染症モデル</translation>
    </message>
    <message>
        <source>Untick it if the meetings are not infections, as with predators and prey.</source>
        <translation>捕食者と被食者のように、接触が感染でない場合はチェックを外します。</translation>
    </message>
    <message>
        <source>The kind of rate</source>
        <translation>フローの速さの決め方</translation>
    </message>
    <message>
        <source>Drag from a box to another, or into the open, to draw an arrow. Click a box or an arrow to change it.</source>
        <translation>箱から別の箱や余白へドラッグすると、矢印を引けます。箱や矢印をクリックすると、変更できます。</translation>
    </message>
    <message>
        <source>Mend the text first.</source>
        <translation>先にテキストの誤りを直してください。</translation>
    </message>
    <message>
        <source>A model with indices, or with both flows and equations, is changed in its text.</source>
        <translation>添字のあるモデルや、フローと方程式が混在するモデルは、テキストで変更してください。</translation>
    </message>
    <message>
        <source>These equations cannot be read as flows between boxes.</source>
        <translation>この方程式は、箱の間のフローとしては読み取れません。</translation>
    </message>
    <message>
        <source>This model is too large for a diagram.</source>
        <translation>このモデルは大きすぎて図にできません。</translation>
    </message>
    <message>
        <source>The name of the box</source>
        <translation>箱の名前</translation>
    </message>
    <message>
        <source>The formula of the rate</source>
        <translation>フローの速さの式</translation>
    </message>
    <message>
        <source>Proportional</source>
        <translation>比例</translation>
    </message>
    <message>
        <source>Contact with %1</source>
        <translation>%1 との接触</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>一定</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>数式</translation>
    </message>
    <message>
        <source>A model with recurrences, events or noise is changed in its text.</source>
        <translation>漸化式、イベント、ノイズのあるモデルは、テキストで編集します。</translation>
    </message>
</context>
<context>
    <name>epi::EditorRemarks</name>
    <message>
        <source>The @ lines were written for other equations, so what they say is left out unless it has been checked.</source>
        <translation>@ の行は別の方程式のために書かれたものなので、計算で確かめられない説明は表示しません。</translation>
    </message>
    <message>
        <source>Show its flows</source>
        <translation>フロー図を見る</translation>
    </message>
    <message>
        <source>This is not an epidemic</source>
        <translation>感染症ではない</translation>
    </message>
    <message>
        <source>Read as an epidemic.</source>
        <translation>感染症とみなしました。</translation>
    </message>
    <message>
        <source>Line %1: replace it with the slider %2.</source>
        <translation>%1 行目のこの数を、スライダー %2 に置き換えます。</translation>
    </message>
    <message>
        <source>Make a slider of</source>
        <translation>スライダーにする数:</translation>
    </message>
</context>
<context>
    <name>epi::EquationCard</name>
    <message>
        <source>Equations</source>
        <translation>方程式</translation>
    </message>
</context>
<context>
    <name>epi::ExploreView</name>
    <message>
        <source>Point at a plot to read its values.</source>
        <translation>グラフを指すと値が出ます。</translation>
    </message>
    <message>
        <source>Draw your prediction on the plot.</source>
        <translation>グラフに予想を描きましょう。</translation>
    </message>
</context>
<context>
    <name>epi::ExportDialog</name>
    <message>
        <source>Larger text and line &amp;patterns</source>
        <translation>文字を大きくし、線の種類で区別(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Equations and values below</source>
        <translation>方程式と値を下に添える(&amp;E)</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>スライド</translation>
    </message>
    <message>
        <source>Print (300 dpi)</source>
        <translation>印刷（300 dpi）</translation>
    </message>
    <message>
        <source>Custom size</source>
        <translation>大きさを指定</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>P&amp;lots</source>
        <translation>グラフ(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;For</source>
        <translation>用途(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Width (px)</source>
        <translation>幅（px）(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Height (px)</source>
        <translation>高さ（px）(&amp;H)</translation>
    </message>
    <message>
        <source>All plots</source>
        <translation>すべてのグラフ</translation>
    </message>
    <message>
        <source>The first plot</source>
        <translation>1 番目のグラフ</translation>
    </message>
    <message>
        <source>The second plot</source>
        <translation>2 番目のグラフ</translation>
    </message>
    <message>
        <source>The picture carries its scenario: drop it on the window, and the live model is back.</source>
        <translation>画像にはシナリオが入ります。ウィンドウにドロップすると、そのモデルをまた動かせます。</translation>
    </message>
    <message>
        <source>The numbers behind this view, in a form that Excel opens in any language.</source>
        <translation>この画面の数値を、Excel で文字化けせずに開ける形で保存します。</translation>
    </message>
    <message>
        <source>Numbered pictures from the start to the end of the run, for making a video.</source>
        <translation>動画づくりのために、計算の始めから終わりまでを連番の画像にします。</translation>
    </message>
    <message>
        <source>Lines and text stay sharp at any size.</source>
        <translation>どれだけ拡大しても、線と文字はなめらかです。</translation>
    </message>
    <message>
        <source>Dark &amp;background</source>
        <translation>背景を暗くする(&amp;B)</translation>
    </message>
    <message>
        <source>Include the &amp;imported table</source>
        <translation>読み込んだ表も入れる(&amp;I)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出し</translation>
    </message>
    <message>
        <source>CSV: the numbers</source>
        <translation>CSV（数値）</translation>
    </message>
    <message>
        <source>PNG frames of the playback</source>
        <translation>再生の連番 PNG</translation>
    </message>
    <message>
        <source>Whoever has the picture can then read the whole file, with the rows and columns that are not shown.</source>
        <translation>画像を受け取った人は、表示されていない行や列も含め、ファイル全体を読めるようになります。</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>形式(&amp;O)</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>言語(&amp;G)</translation>
    </message>
    <message>
        <source>F&amp;rames</source>
        <translation>コマ数(&amp;R)</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>コマ数</translation>
    </message>
    <message>
        <source>%1 exists. Replace the frames of that name?</source>
        <translation>%1 はすでにあります。この名前の連番画像を置き換えますか？</translation>
    </message>
    <message>
        <source>Saving the frames…</source>
        <translation>連番画像を保存しています…</translation>
    </message>
    <message>
        <source>Stopped. The frames so far have been kept.</source>
        <translation>中止しました。ここまでの画像は残してあります。</translation>
    </message>
    <message>
        <source>A script with the current values and interventions, which draws the two plots.</source>
        <translation>現在の値と対策を使って、2 つのグラフを描くスクリプトです。</translation>
    </message>
    <message>
        <source>Python script (SciPy)</source>
        <translation>Python スクリプト（SciPy）</translation>
    </message>
    <message>
        <source>R script (deSolve)</source>
        <translation>R スクリプト（deSolve）</translation>
    </message>
    <message>
        <source>An animation that plays by itself in slides and on web pages.</source>
        <translation>スライドやウェブページで自動的に再生されるアニメーションです。</translation>
    </message>
    <message>
        <source>GIF animation</source>
        <translation>GIF アニメーション</translation>
    </message>
    <message>
        <source>The playback</source>
        <translation>時間（再生）</translation>
    </message>
    <message>
        <source>What &amp;moves</source>
        <translation>動かすもの(&amp;M)</translation>
    </message>
    <message>
        <source>The slider travels from %1 to %2. To change that, right-click it and change its limits.</source>
        <translation>スライダーを %1 から %2 まで動かします。範囲は、スライダーを右クリックすると変えられます。</translation>
    </message>
</context>
<context>
    <name>epi::Exporter</name>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>画像をクリップボードにコピーしました。</translation>
    </message>
    <message>
        <source>Save &amp;PNG</source>
        <translation>PNG を保存(&amp;P)</translation>
    </message>
    <message>
        <source>Save PNG</source>
        <translation>PNG を保存</translation>
    </message>
    <message>
        <source>&amp;Copy the picture</source>
        <translation>画像をコピー(&amp;C)</translation>
    </message>
    <message>
        <source>Saved as %1. It carries the model, but not the imported table.</source>
        <translation>%1 に保存しました。モデルは入っていますが、読み込んだ表は入っていません。</translation>
    </message>
    <message>
        <source>The plots are out of date. Mend the marked mistake before exporting.</source>
        <translation>グラフが最新ではありません。示されている誤りを直してから書き出してください。</translation>
    </message>
    <message>
        <source>The export is waiting for the results…</source>
        <translation>計算が終わりしだい書き出します…</translation>
    </message>
    <message>
        <source>&amp;Export a picture, numbers or a script…</source>
        <translation>画像・数値・スクリプトを書き出す(&amp;E)…</translation>
    </message>
    <message>
        <source>Making the worksheet…</source>
        <translation>ワークシートを作成しています…</translation>
    </message>
</context>
<context>
    <name>epi::FileController</name>
    <message>
        <source>&amp;New model</source>
        <translation>新しいモデル(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Scenarios, models, exported pictures and tables</source>
        <translation>シナリオ、モデル、書き出した画像、表</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Do you want to save the lesson?</source>
        <translation>レッスンを保存しますか？</translation>
    </message>
    <message>
        <source>Do you want to save the model that you edited?</source>
        <translation>編集したモデルを保存しますか？</translation>
    </message>
    <message>
        <source>Do you want to save this scenario?</source>
        <translation>このシナリオを保存しますか？</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t save</source>
        <translation>保存しない(&amp;D)</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>開いています…</translation>
    </message>
    <message>
        <source>… and %1 more.</source>
        <translation>…ほか %1 件</translation>
    </message>
    <message>
        <source>Everything: a scenario or a lesson</source>
        <translation>すべて（シナリオまたはレッスン）</translation>
    </message>
    <message>
        <source>The model&apos;s text alone</source>
        <translation>モデルのテキストのみ</translation>
    </message>
    <message>
        <source>%1 exists. Choose it by its whole name to replace it.</source>
        <translation>%1 はすでにあります。置き換えるには、拡張子まで含めた名前を選んでください。</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>保存しています…</translation>
    </message>
</context>
<context>
    <name>epi::FlowView</name>
    <message>
        <source>Flow diagram</source>
        <translation>フロー図</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Edit the flow diagram</source>
        <translation>フロー図を編集</translation>
    </message>
</context>
<context>
    <name>epi::GuideWindow</name>
    <message>
        <source>Guide</source>
        <translation>ガイド</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>戻る(&amp;B)</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>リファレンス（英語）</translation>
    </message>
</context>
<context>
    <name>epi::HeadlineStrip</name>
    <message>
        <source>Headline figures</source>
        <translation>主な数値</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
</context>
<context>
    <name>epi::LessonBrowser</name>
    <message>
        <source>Lessons</source>
        <translation>レッスン</translation>
    </message>
    <message>
        <source>Course or level</source>
        <translation>コースまたは対象</translation>
    </message>
    <message>
        <source>Search the lessons</source>
        <translation>レッスンを検索</translation>
    </message>
    <message>
        <source>&amp;Make a lesson from this screen</source>
        <translation>この画面からレッスンを作る(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Worksheet</source>
        <translation>ワークシート(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>開く(&amp;O)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>With the answers…</source>
        <translation>解答つき…</translation>
    </message>
    <message>
        <source>For students…</source>
        <translation>生徒用…</translation>
    </message>
    <message>
        <source>All lessons</source>
        <translation>すべてのレッスン</translation>
    </message>
    <message>
        <source>Course: %1</source>
        <translation>コース: %1</translation>
    </message>
    <message>
        <source>Level: %1</source>
        <translation>対象: %1</translation>
    </message>
    <message>
        <source>%1, %2 min</source>
        <translation>%1・%2 分</translation>
    </message>
    <message>
        <source>No lesson has these words.</source>
        <translation>この言葉を含むレッスンはありません。</translation>
    </message>
    <message>
        <source>A course gives you lessons that fit one class, one lecture or a term.</source>
        <translation>コースを選ぶと、授業 1 回分や半期分のレッスンが順に並びます。</translation>
    </message>
    <message>
        <source>%1 minutes in all.</source>
        <translation>合計 %1 分です。</translation>
    </message>
</context>
<context>
    <name>epi::LessonController</name>
    <message>
        <source>&amp;Next step</source>
        <translation>次のステップ(&amp;N)</translation>
    </message>
    <message>
        <source>P&amp;revious step</source>
        <translation>前のステップ(&amp;R)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>&amp;Close the lesson</source>
        <translation>レッスンを閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>&amp;Make a lesson from this screen</source>
        <translation>この画面からレッスンを作る(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Edit the lesson</source>
        <translation>レッスンを編集(&amp;E)</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>答えを見る</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>&amp;Lessons…</source>
        <translation>レッスン(&amp;L)…</translation>
    </message>
    <message>
        <source>Save a &amp;worksheet as PDF…</source>
        <translation>ワークシートを PDF で保存(&amp;W)…</translation>
    </message>
    <message>
        <source>Save a worksheet with the &amp;answers…</source>
        <translation>解答つきのワークシートを保存(&amp;A)…</translation>
    </message>
</context>
<context>
    <name>epi::LessonForm</name>
    <message>
        <source>In English</source>
        <translation>英語</translation>
    </message>
    <message>
        <source>In Japanese</source>
        <translation>日本語</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>題名</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>問い</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>説明</translation>
    </message>
    <message>
        <source>Optional: asked first, with the outcome hidden</source>
        <translation>省略可。結果を隠して先に問いかけます</translation>
    </message>
    <message>
        <source>%1. One language is enough.</source>
        <translation>%1（どちらか一方でかまいません）</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>ステップを追加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>前へ移す</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>後ろへ移す</translation>
    </message>
    <message>
        <source>The step shows whatever you set up below.</source>
        <translation>下の画面がそのままこのステップになります。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>A step takes at most %1 characters. Shorten it, or add a step.</source>
        <translation>1 ステップは %1 文字までです。短くするか、ステップを追加してください。</translation>
    </message>
    <message>
        <source>More</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Set a task that is checked…</source>
        <translation>自動で判定する課題を設定…</translation>
    </message>
    <message>
        <source>Cover a value during the question</source>
        <translation>出題中に隠す値</translation>
    </message>
    <message>
        <source>Aim, level and minutes…</source>
        <translation>ねらい・対象・所要時間…</translation>
    </message>
</context>
<context>
    <name>epi::LessonPanel</name>
    <message>
        <source>Values changed: restore</source>
        <translation>値を変更中: 元の値に戻す</translation>
    </message>
    <message>
        <source>The words are about the step&apos;s own values. This brings them back.</source>
        <translation>説明文は、このステップの元の値についてのものです。押すとその値に戻ります。</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>最初から</translation>
    </message>
</context>
<context>
    <name>epi::MainWindow</name>
    <message>
        <source>Choose a &amp;model…</source>
        <translation>モデルを選ぶ(&amp;M)…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>Reset the &amp;values</source>
        <translation>値をリセット(&amp;V)</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>&amp;Edit the model</source>
        <translation>モデルを編集(&amp;E)</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>S&amp;top solving</source>
        <translation>計算を中止(&amp;T)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>Show the &amp;whole plots</source>
        <translation>全体を表示(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;About epiphase</source>
        <translation>epiphase について(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>探索</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>一括計算</translation>
    </message>
    <message>
        <source>&amp;What if</source>
        <translation>もしも(&amp;W)</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>データ</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>データ(&amp;D)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>グラフを拡大(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>授業(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Draw the model</source>
        <translation>図でモデルを編集(&amp;D)</translation>
    </message>
    <message>
        <source>This start also changes %1</source>
        <translation>初期値に合わせて変わった値: %1</translation>
    </message>
    <message>
        <source>Type the &amp;axis limits…</source>
        <translation>軸の範囲を入力(&amp;A)…</translation>
    </message>
    <message>
        <source>Side &amp;panel</source>
        <translation>左のパネル(&amp;P)</translation>
    </message>
    <message>
        <source>F9, or the View menu, brings the side panel back.</source>
        <translation>左のパネルは、F9 か「表示」メニューで元に戻せます。</translation>
    </message>
    <message>
        <source>Share as a &amp;web page…</source>
        <translation>ウェブページとして配る(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>ガイド(&amp;G)</translation>
    </message>
</context>
<context>
    <name>epi::ModelChooser</name>
    <message>
        <source>Populations</source>
        <translation>個体群</translation>
    </message>
    <message>
        <source>Chemistry</source>
        <translation>化学反応</translation>
    </message>
    <message>
        <source>My model</source>
        <translation>自分のモデル</translation>
    </message>
    <message>
        <source>%1 (edited)</source>
        <translation>%1（編集済み）</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Step by step: recurrences</source>
        <translation>漸化式</translation>
    </message>
    <message>
        <source>Epidemics: the basics</source>
        <translation>感染症: 基本</translation>
    </message>
    <message>
        <source>Epidemics: births, seasons and control</source>
        <translation>感染症: 出生・季節・対策</translation>
    </message>
    <message>
        <source>Epidemics: groups and places</source>
        <translation>感染症: 集団と場所</translation>
    </message>
    <message>
        <source>Search the models</source>
        <translation>モデルを検索</translation>
    </message>
</context>
<context>
    <name>epi::ModelEditor</name>
    <message>
        <source>line %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>The model&apos;s text</source>
        <translation>モデルのテキスト</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>フロー図</translation>
    </message>
    <message>
        <source>Show the values and @ lines</source>
        <translation>値と @ の行を表示</translation>
    </message>
    <message>
        <source>Hide the values and @ lines</source>
        <translation>値と @ の行を隠す</translation>
    </message>
</context>
<context>
    <name>epi::NotesStrip</name>
    <message>
        <source>Notes on the plots</source>
        <translation>グラフの注記</translation>
    </message>
</context>
<context>
    <name>epi::NoticeBar</name>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>%1 に保存しました</translation>
    </message>
</context>
<context>
    <name>epi::PinMenu</name>
    <message>
        <source>Pinned runs</source>
        <translation>残した結果</translation>
    </message>
    <message>
        <source>Pin run</source>
        <translation>結果を残す</translation>
    </message>
    <message>
        <source>Keep this run for comparison (%1)</source>
        <translation>比較のためにこの結果を残します（%1）</translation>
    </message>
    <message>
        <source>Remove all pinned runs</source>
        <translation>残した結果をすべて消す</translation>
    </message>
    <message>
        <source>Rename the pinned run</source>
        <translation>残した結果の名前</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>名前を変更…</translation>
    </message>
    <message>
        <source>Go back to its values</source>
        <translation>このときの値に戻す</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
</context>
<context>
    <name>epi::PlotGrid</name>
    <message>
        <source>More plots</source>
        <translation>ほかのグラフ</translation>
    </message>
    <message>
        <source>There is no room for all plots. Choose the one to show here.</source>
        <translation>すべてのグラフは入りません。ここに表示するグラフを選んでください。</translation>
    </message>
</context>
<context>
    <name>epi::PlotTools</name>
    <message>
        <source>Curves</source>
        <translation>曲線</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>理論</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>相平面</translation>
    </message>
    <message>
        <source>Log scale</source>
        <translation>対数目盛</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>％表示</translation>
    </message>
    <message>
        <source>Line patterns, for print without colour</source>
        <translation>線の種類で区別（白黒印刷用）</translation>
    </message>
    <message>
        <source>Compare Euler and Runge-Kutta</source>
        <translation>オイラー法とルンゲ・クッタ法を比べる</translation>
    </message>
    <message>
        <source>Direction field</source>
        <translation>方向場</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>ヌルクライン</translation>
    </message>
    <message>
        <source>Equilibria and separatrices</source>
        <translation>平衡点と境界線（セパラトリクス）</translation>
    </message>
    <message>
        <source>Limit cycle</source>
        <translation>リミットサイクル</translation>
    </message>
    <message>
        <source>Fill with orbits (or click in the plane)</source>
        <translation>解軌道をたくさん描く（クリックでも追加できます）</translation>
    </message>
    <message>
        <source>Remove the added orbits</source>
        <translation>追加した解軌道を消す</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>横軸</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>縦軸</translation>
    </message>
    <message>
        <source>Horizontal axis of the phase plane</source>
        <translation>相平面の横軸</translation>
    </message>
    <message>
        <source>Vertical axis of the phase plane</source>
        <translation>相平面の縦軸</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>表示するグラフ</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>両方</translation>
    </message>
    <message>
        <source>The time curves alone</source>
        <translation>時間変化のみ</translation>
    </message>
    <message>
        <source>The phase plane alone</source>
        <translation>相平面のみ</translation>
    </message>
    <message>
        <source>This is not offered for a model of many places.</source>
        <translation>多数の地区からなるモデルでは使えません。</translation>
    </message>
</context>
<context>
    <name>epi::PlotView</name>
    <message>
        <source>Out of date</source>
        <translation>変更前の結果です</translation>
    </message>
    <message>
        <source>Double-click to show all</source>
        <translation>ダブルクリックで全体を表示</translation>
    </message>
    <message>
        <source>Type the axis limits…</source>
        <translation>軸の範囲を入力…</translation>
    </message>
    <message>
        <source>Show the whole plot</source>
        <translation>全体を表示</translation>
    </message>
</context>
<context>
    <name>epi::Presenter</name>
    <message>
        <source>&amp;Present</source>
        <translation>プレゼン(&amp;P)</translation>
    </message>
    <message>
        <source>Text size %1 %</source>
        <translation>文字の大きさ %1 %</translation>
    </message>
    <message>
        <source>End presenting</source>
        <translation>プレゼン表示を終える</translation>
    </message>
    <message>
        <source>End</source>
        <translation>プレゼン終了</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>ダークテーマ(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Larger text</source>
        <translation>文字を大きく(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Smaller text</source>
        <translation>文字を小さく(&amp;S)</translation>
    </message>
</context>
<context>
    <name>epi::ProgressRow</name>
    <message>
        <source>Progress</source>
        <translation>進み具合</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>計算中…</translation>
    </message>
    <message>
        <source>Solve again</source>
        <translation>もう一度計算</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>中止</translation>
    </message>
</context>
<context>
    <name>epi::RangeDialog</name>
    <message>
        <source>Logarithmic</source>
        <translation>対数目盛</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>下限(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>上限(&amp;T)</translation>
    </message>
    <message>
        <source>The start of a logarithmic range</source>
        <translation>対数目盛の下限</translation>
    </message>
    <message>
        <source>Limits of the slider for %1</source>
        <translation>%1 のスライダーの範囲</translation>
    </message>
</context>
<context>
    <name>epi::Recovery</name>
    <message>
        <source>Restore &amp;unsaved work</source>
        <translation>保存していない作業を復元(&amp;U)</translation>
    </message>
    <message>
        <source>Unsaved work from %1 was left when epiphase ended.</source>
        <translation>保存していない作業（%1）を残したまま、epiphase が終了しています。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>No copy can be kept for recovery.</source>
        <translation>復元用のコピーを保存できません。</translation>
    </message>
</context>
<context>
    <name>epi::SettingRows</name>
    <message>
        <source>Period</source>
        <translation>対策期間</translation>
    </message>
    <message>
        <source>The parameter to scale</source>
        <translation>変えるパラメータ</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>from</source>
        <translation>始め</translation>
    </message>
    <message>
        <source>Start of the period</source>
        <translation>対策期間の始め</translation>
    </message>
    <message>
        <source>to</source>
        <translation>終わり</translation>
    </message>
    <message>
        <source>End of the period</source>
        <translation>対策期間の終わり</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>The class that people leave</source>
        <translation>移動元の区分</translation>
    </message>
    <message>
        <source>The class that they join</source>
        <translation>移動先の区分</translation>
    </message>
    <message>
        <source>The share that moves</source>
        <translation>移す割合</translation>
    </message>
    <message>
        <source>at time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Time of the move</source>
        <translation>移動の時刻</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>受け入れ上限</translation>
    </message>
    <message>
        <source>The curve that it limits</source>
        <translation>対象の曲線</translation>
    </message>
    <message>
        <source>Random runs</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>総人口</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>乱数の種</translation>
    </message>
    <message>
        <source>Roll again</source>
        <translation>振り直す</translation>
    </message>
    <message>
        <source>Step size of Euler and RK4</source>
        <translation>オイラー法と RK4 の刻み幅</translation>
    </message>
    <message>
        <source>when</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>The curve that is watched</source>
        <translation>基準と比べる曲線</translation>
    </message>
    <message>
        <source>The level at which the period begins</source>
        <translation>対策を開始する基準</translation>
    </message>
    <message>
        <source>until &lt;</source>
        <translation>解除 &lt;</translation>
    </message>
    <message>
        <source>The level at which the period ends</source>
        <translation>対策を解除する基準</translation>
    </message>
    <message>
        <source>every</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Time between the moves</source>
        <translation>移動の間隔</translation>
    </message>
    <message>
        <source>Range of %1</source>
        <translation>%1 の幅</translation>
    </message>
    <message>
        <source>to</source>
        <comment>between the two ends of a range</comment>
        <translation>〜</translation>
    </message>
    <message>
        <source>Lowest %1</source>
        <translation>%1 の下限</translation>
    </message>
    <message>
        <source>Highest %1</source>
        <translation>%1 の上限</translation>
    </message>
    <message>
        <source>Runs over the ranges</source>
        <translation>計算の回数</translation>
    </message>
    <message>
        <source>no chart</source>
        <translation>表示しない</translation>
    </message>
    <message>
        <source>What matters most for</source>
        <translation>影響を調べる量</translation>
    </message>
    <message>
        <source>Crowd of</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Who meets whom</source>
        <translation>接触のしかた</translation>
    </message>
    <message>
        <source>Everybody meets</source>
        <translation>誰とでも接触</translation>
    </message>
    <message>
        <source>Only neighbours meet</source>
        <translation>隣の人とだけ接触</translation>
    </message>
    <message>
        <source>What a click on somebody does</source>
        <translation>人をクリックしたときの動作</translation>
    </message>
    <message>
        <source>A click infects</source>
        <translation>クリックで感染</translation>
    </message>
    <message>
        <source>A click vaccinates</source>
        <translation>クリックで接種</translation>
    </message>
</context>
<context>
    <name>epi::ShareDialog</name>
    <message>
        <source>Share as a web page</source>
        <translation>ウェブページとして配る</translation>
    </message>
    <message>
        <source>One file that runs in a browser, with nothing to install. Put it on your school&apos;s site or course page.</source>
        <translation>インストールなしでブラウザーで動く、一つのファイルを作ります。学校のサイトや授業のページに置いてください。</translation>
    </message>
    <message>
        <source>Its sliders are %1. To choose others, use Teach ▸ Sliders to present.</source>
        <translation>スライダーは %1 です。変えるには「授業 ▸ プレゼン表示に出すスライダー」を使います。</translation>
    </message>
    <message>
        <source>&amp;Begin at the lesson&apos;s first step</source>
        <translation>レッスンの最初のステップから始める(&amp;B)</translation>
    </message>
    <message>
        <source>Include the &amp;imported table</source>
        <translation>読み込んだ表も入れる(&amp;I)</translation>
    </message>
    <message>
        <source>The page does not show it, but whoever has the page can read the whole table.</source>
        <translation>ページには表示されませんが、ページを受け取った人は表の全体を読めます。</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>ウェブページ</translation>
    </message>
</context>
<context>
    <name>epi::SweepOptions</name>
    <message>
        <source>Vary</source>
        <translation>変化させる値</translation>
    </message>
    <message>
        <source>Also vary</source>
        <translation>もう一つの値</translation>
    </message>
    <message>
        <source>Outcomes</source>
        <translation>表示する量</translation>
    </message>
    <message>
        <source>Bifurcation diagram of</source>
        <translation>分岐図の変数</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>The value to vary</source>
        <translation>変化させる値</translation>
    </message>
    <message>
        <source>from</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>to</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>evenly</source>
        <translation>等間隔</translation>
    </message>
    <message>
        <source>on a log scale</source>
        <translation>対数目盛</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>目盛</translation>
    </message>
</context>
<context>
    <name>epi::TimeBar</name>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>Play or pause (%1)</source>
        <translation>再生・一時停止（%1）</translation>
    </message>
    <message>
        <source>Time cursor</source>
        <translation>時刻カーソル</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>再生速度</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>予想する</translation>
    </message>
    <message>
        <source>Hide all that lies beyond the time cursor, and draw what you expect</source>
        <translation>カーソルより先を隠して、予想を描きます</translation>
    </message>
    <message>
        <source>Erase the prediction</source>
        <translation>予想を消す</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消す</translation>
    </message>
</context>
<context>
    <name>epi::ValueRange</name>
    <message>
        <source>How sure? Give it a range</source>
        <translation>値に幅を持たせる（不確かさ）</translation>
    </message>
</context>
<context>
    <name>epi::ValueRow</name>
    <message>
        <source>Time span (days)</source>
        <translation>期間（日）</translation>
    </message>
    <message>
        <source>Time span</source>
        <translation>期間</translation>
    </message>
    <message>
        <source>Show when presenting</source>
        <translation>プレゼン表示に出す</translation>
    </message>
    <message>
        <source>Right-click to give it a range, or to change the slider&apos;s limits.</source>
        <translation>右クリックで、値に幅を持たせたり、スライダーの範囲を変えたりできます。</translation>
    </message>
    <message>
        <source>Change the slider&apos;s limits…</source>
        <translation>スライダーの範囲を変更…</translation>
    </message>
    <message>
        <source>Use the model&apos;s limits</source>
        <translation>元の範囲に戻す</translation>
    </message>
    <message>
        <source>Step size</source>
        <translation>刻み幅</translation>
    </message>
</context>
<context>
    <name>epi::WhatIfMenu</name>
    <message>
        <source>What if</source>
        <translation>もしも</translation>
    </message>
    <message>
        <source>Scale a parameter for a period (a lockdown)</source>
        <translation>ある期間だけパラメータを変える（外出制限）</translation>
    </message>
    <message>
        <source>Move people at one moment (a vaccination day)</source>
        <translation>ある時刻に別の区分へ移す（一斉接種）</translation>
    </message>
    <message>
        <source>Capacity line</source>
        <translation>受け入れ上限の線</translation>
    </message>
    <message>
        <source>Chance: whole people, random events</source>
        <translation>偶然を入れる（一人ずつのランダムな試行）</translation>
    </message>
    <message>
        <source>Flow diagram</source>
        <translation>フロー図</translation>
    </message>
    <message>
        <source>The equations have no parameter to scale.</source>
        <translation>方程式に、倍率をかけられるパラメータがありません。</translation>
    </message>
    <message>
        <source>The model has only one class.</source>
        <translation>このモデルには区分が一つしかありません。</translation>
    </message>
    <message>
        <source>This is not possible in a model with a delay.</source>
        <translation>時間遅れのあるモデルでは使えません。</translation>
    </message>
    <message>
        <source>A map has no curve to compare with a capacity.</source>
        <translation>この図には、受け入れ上限と比べる曲線がありません。</translation>
    </message>
    <message>
        <source>These equations cannot be shown as flows between a few boxes.</source>
        <translation>この方程式は、少数の箱の間のフローとしては表せません。</translation>
    </message>
    <message>
        <source>Chance: random runs with the noise</source>
        <translation>偶然を入れる（ノイズのある試行）</translation>
    </message>
    <message>
        <source>Scale a parameter while cases are high (lock down and reopen)</source>
        <translation>感染者が多い間だけパラメータを変える（制限と解除）</translation>
    </message>
    <message>
        <source>Move people again and again (yearly vaccination)</source>
        <translation>繰り返し別の区分へ移す（毎年の接種）</translation>
    </message>
    <message>
        <source>How sure? Give a value a range</source>
        <translation>値に幅を持たせる（不確かさ）</translation>
    </message>
    <message>
        <source>The random runs of a model with noise have no people in them.</source>
        <translation>ノイズのあるモデルの試行では、一人ひとりを数えません。</translation>
    </message>
    <message>
        <source>Take the values of a real disease</source>
        <translation>実際の感染症の値を使う</translation>
    </message>
    <message>
        <source>Crowd: watch each person</source>
        <translation>人々のようすを一人ずつ見る</translation>
    </message>
</context>
</TS>
