-- A session in Neovim. The files have a byte-order mark, Windows line ends and letters of several widths.

local patience = 30000

local function write(path, lines)
  local file = assert(io.open(path, "wb"))
  file:write("\239\187\191", table.concat(lines, "\r\n"), "\r\n")
  file:close()
end

local function await(what, holds)
  assert(vim.wait(patience, holds, 10), "waited in vain for " .. what)
end

local function expect(got, want)
  assert(vim.deep_equal(got, want), "got " .. vim.inspect(got) .. ", want " .. vim.inspect(want))
end

-- ask puts the cursor just after a text of a line, and returns the server's answer for that place.
local function ask(method, line, text)
  local _, last = vim.fn.getline(line):find(text, 1, true)
  vim.o.virtualedit = "onemore"
  vim.api.nvim_win_set_cursor(0, { line, last })
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, patience))
  return assert(answer.result, method .. " after " .. text .. ": " .. vim.inspect(answer))
end

local function offers(line, text, label)
  local labels = vim.tbl_map(function(item) return item.label end, ask("completion", line, text))
  assert(vim.tbl_contains(labels, label), "got " .. vim.inspect(labels) .. ", want " .. label)
end

local function jump(line, text, file)
  ask("definition", line, text)
  vim.lsp.buf.definition()
  await(file, function() return vim.fn.expand("%:t") == file end)
  return vim.fn.getline("."):sub(vim.fn.col("."))
end

write("ders ölçüsü.star", { 'TITLE="🙂"; ölçü=3' })
write("mine.star", {
  'load("@pstt/memetic.star", "memetic")',
  'load("ders ölçüsü.star", "ölçü")',
  'print("数学 🙂", lenn([ölçü]))',
  "algorithm=memetic(population=ölçü) # Öğle",
})
vim.o.hidden = true
vim.cmd("edit mine.star")

await("a fault", function() return #vim.diagnostic.get(0) == 1 end)
local fault = vim.diagnostic.get(0)[1]
expect(fault.message, 'undefined: lenn (did you mean "len"?)')
expect(vim.fn.getline(fault.lnum + 1):sub(fault.col + 1, fault.end_col), "lenn")

-- The rest is asked while the last lines are half typed.
vim.fn.setline(3, 'print("数学 🙂", len([ölçü]))')
vim.fn.append("$", { "def mine(run):", '  print("🙂", run.random.', '  x = memetic(mutation = "VD_', "  y = budget(se" })
offers(6, "run.random.", "choice")
offers(7, '"VD_', "VD_GRADE_MT")
offers(8, "(se", "seconds =")
expect(ask("hover", 4, "popu").contents.value, "```python\npopulation = 50\n```\n\nthe number of members.")
local help = ask("signatureHelp", 7, "mutation = ")
local signature = help.signatures[1]
local marked = signature.parameters[help.activeParameter + 1].label
expect(signature.label:sub(marked[1] + 1, marked[2]), 'mutation = "COURSESECTION_MT"')

expect(jump(3, "([", "ders ölçüsü.star"), "ölçü=3")
vim.cmd("buffer mine.star")
expect(jump(4, "=meme", "memetic.star"), "memetic(**settings):")
expect(vim.fn.getfperm(vim.fn.expand("%")), "r--r--r--")
vim.cmd("buffer mine.star")

await("the faults of the half-typed lines", function()
  local first = vim.diagnostic.get(0)[1]
  return first ~= nil and first.lnum > 3
end)
vim.cmd("silent 5,$delete")
await("no faults", function() return #vim.diagnostic.get() == 0 end)

local format = vim.lsp.buf.format or vim.lsp.buf.formatting_sync
format({ timeout_ms = patience }, patience)
vim.cmd("silent write")
expect(io.open("mine.star", "rb"):read("*a"), table.concat({
  '\239\187\191load("@pstt/memetic.star", "memetic")',
  'load("ders ölçüsü.star", "ölçü")',
  "",
  'print("数学 🙂", len([ölçü]))',
  "algorithm = memetic(population = ölçü)  # Öğle",
  "",
}, "\r\n"))

print("the session went as expected")
