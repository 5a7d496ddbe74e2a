id: sp500-btc-futures-40-60
name: S&P 500 and S&P Bitcoin Futures 40/60 Blend Index
method: weighted-return
currency: USD
calendar: NYSE
components:
  - { series: SPX, weight: 40% }
  - { series: SPBTCFUE, weight: rest }
rebalance: { day: last-business-day }
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - The book names no calendar, so NYSE days are used (unconfirmed).
  - SPX is the S&P 500 price index, without dividends.
