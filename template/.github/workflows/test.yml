# Set the repository variable TEXTVRAM_URL to the address that you cloned TextVRAM from.
name: test
on: [push, pull_request]
jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - name: Install TextVRAM
        env:
          TEXTVRAM_URL: ${{ vars.TEXTVRAM_URL }}
        run: |
          git clone --depth 1 "${TEXTVRAM_URL:?set this repository variable}" ~/textvram
          cd ~/textvram
          scripts/setup
          make
          sudo make install
      - run: make test
      - uses: actions/upload-artifact@v4
        if: always()
        with: { name: pictures, path: build/sim }
