#!/usr/bin/perl
# libmarpa as a peer, through its thin interface. peers.py describes the protocol.
use strict;
use warnings;
use JSON::PP qw(decode_json);
use Marpa::R2;
use Time::HiRes qw(clock_gettime CLOCK_PROCESS_CPUTIME_ID);

sub now { return clock_gettime(CLOCK_PROCESS_CPUTIME_ID) }

my ( $grammar_file, $sentence_file ) = @ARGV;
$| = 1;

open my $json, '<:raw', $grammar_file or die "$grammar_file: $!\n";
my $spec = decode_json( do { local $/; <$json> } );

my $began   = now();
my $grammar = Marpa::R2::Thin::G->new( { if => 1 } );
$grammar->force_valued();
$grammar->symbol_new() for 1 .. $spec->{symbol_count};
$grammar->rule_new( @{$_} ) for @{ $spec->{rules} };
$grammar->start_symbol_set( $spec->{start} );
$grammar->precompute();
$grammar->throw_set(0);
printf "%.9f libmarpa %s (Marpa::R2 %s)\n", now() - $began, join( '.', Marpa::R2::Thin::version() ),
  $Marpa::R2::VERSION;

# The recognizer, if it can read every token.
sub recognize {
    my $recognizer = Marpa::R2::Thin::R->new($grammar);
    $recognizer->ruby_slippers_set(1);
    $recognizer->start_input();
    for my $token (@_) {
        my $symbol = $spec->{terminals}{$token};
        return if !defined $symbol || $recognizer->alternative( $symbol, 1, 1 );
        $recognizer->earleme_complete();
    }
    return $recognizer;
}

open my $sentences, '<:encoding(UTF-8)', $sentence_file or die "$sentence_file: $!\n";
while ( my $line = <$sentences> ) {
    my @tokens = split ' ', $line;
    $began = now();
    my $recognizer = recognize(@tokens);
    my $recognized = now() - $began;
    my $forest =
      $recognizer && Marpa::R2::Thin::B->new( $recognizer, $recognizer->latest_earley_set() );
    printf "%s %.9f %.9f\n", $forest ? 'accepted' : 'rejected', now() - $began, $recognized;
}
