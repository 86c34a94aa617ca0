package main

func Example() {
	main()
	// Output: 5000 requests answered through 200 swaps
}
