id: sp500-korea-bonds-30-70
name: S&P 500 and iBoxx ALBI South Korea 3-10yr 30/70 Blended Index
method: weighted-return
currency: KRW
calendar: KRX
components:
  - { series: SPXKHKP, weight: 30% }
  - { series: IBXXKR3T_NC, weight: rest }
rebalance: { day: third-monday, months: [6, 12] }
band: { component: SPXKHKP, lower: 25%, upper: 35%, delay: 1 }
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - A reset at the open two days after a breach is one at the close of the day between, whatever the weight does meanwhile.
  - SPXKHKP is already lagged by a day, and in won.
