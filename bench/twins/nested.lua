local function queens(n)
  local found, row, up, down = 0, {}, {}, {}
  for i = 1, 2 * n do row[i], up[i], down[i] = 0, 0, 0 end
  local function place(c)
    if c == n then found = found + 1 return end
    for r = 1, n do
      if row[r] == 0 and up[r + c] == 0 and down[r + n - c] == 0 then
        row[r] = 1; up[r + c] = 1; down[r + n - c] = 1
        place(c + 1)
        row[r] = 0; up[r + c] = 0; down[r + n - c] = 0
      end
    end
  end
  place(0)
  return found
end
io.write(queens(12))
